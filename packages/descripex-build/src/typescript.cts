// To import a CommonJS file, Node first scans it for export names. With the compiler's 9 MB that
// takes as long as loading it, so it is required from here.
import ts = require("typescript");

export = ts;
