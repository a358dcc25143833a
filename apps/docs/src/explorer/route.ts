import { useEffect, useState } from "preact/hooks";

/** Where the reader is. It stands after the `#`, so Back works and no server hears of it. */
export interface Route {
  readonly view?: "functions" | undefined;
  readonly module?: string | undefined;
  readonly fn?: string | undefined;
  readonly token?: string | undefined;
  readonly follow?: string | undefined;
}

/** The link to a route. */
export function hrefOf(route: Route): string {
  return `#${new URLSearchParams(Object.entries(route).filter(([, value]) => value))}`;
}

/** The current route. */
export function useRoute(): Route {
  const [hash, setHash] = useState(location.hash);
  useEffect(() => {
    const update = (): void => setHash(location.hash);
    addEventListener("hashchange", update);
    update();
    return () => removeEventListener("hashchange", update);
  }, []);
  return Object.fromEntries(new URLSearchParams(hash.slice(1)));
}
