// The package has types from 1.6 on, but that version crashes Node 20 as it loads. So we pin 1.5.1.
declare module "fs-native-extensions" {
  /** Takes an exclusive lock, unless another has one. A `length` of 0 is the whole file. */
  export function tryLock(fd: number, offset: number, length: number): boolean;
}
