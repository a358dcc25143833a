// For programs that read other files of a user's, as `@x/log-files/text`.
export { DELIMITERS, type Titles } from "../csv/dialect.js";
export {
  type CsvRow,
  type CsvTable,
  csvRows,
  type OpenTable,
  openRows,
  openTable,
  readTable,
} from "../csv/table.js";
export { inputError } from "../record.js";
export { decodeText } from "./decode-text.js";
