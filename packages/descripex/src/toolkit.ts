// For packages that build on manifests, as `@x/descripex/toolkit`. Authors need only the main entry.
export { checkOptions, invalidOption, type OptionRules } from "./check-options.js";
export { bindMethods } from "./declare/bind-methods.js";
export { checkModule, isModule, receiverOf, shortNameOf } from "./declare/module.js";
export { BIGINT_SCHEMA, BYTES_SCHEMA, CLASS_KEYWORD, isRecord, toJson } from "./json.js";
export { markClasses } from "./manifest/mark-classes.js";
export { declaredParamOf, withDeclaration } from "./manifest/with-declaration.js";
export { compilePattern } from "./schema-pattern.js";
export { rebase, refTo } from "./schema-refs.js";
export { didYouMean, nearestName, quoteName } from "./text/names.js";
export { findModule } from "./views/find-module.js";
