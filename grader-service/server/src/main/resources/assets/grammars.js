// The languages of a compilers course that highlight.js does not have.
"use strict";

const END_OF_FILE = /(?![\s\S])/;

// C between braces. Strings and comments come first, since a brace in one does not count.
function embeddedC(begin) {
  const inside = [hljs.QUOTE_STRING_MODE, hljs.APOS_STRING_MODE, hljs.C_LINE_COMMENT_MODE, hljs.C_BLOCK_COMMENT_MODE];
  const skipped = inside.map((mode) => ({ begin: mode.begin, end: mode.end, contains: [{ match: /\\./, skip: true }], skip: true }));
  const nested = { begin: /\{/, end: /\}/, skip: true, contains: [...skipped, "self"] };
  return { begin, end: /\}/, subLanguage: "c", contains: [...skipped, nested] };
}

// Both kinds of file have declarations, then rules, then plain C, with %% between them.
function threeSections(rules) {
  const shared = [
    hljs.C_BLOCK_COMMENT_MODE,
    { begin: /%\{/, beginScope: "meta", end: /%\}/, endScope: "meta", contains: [{ begin: /(?=[^%])/, end: /(?=%\})/, subLanguage: "c" }] },
    { scope: "keyword", match: /%[a-z][\w-]*/ },
    ...rules,
  ];
  const userCode = { begin: /^%%/, beginScope: "section", starts: { end: END_OF_FILE, subLanguage: "c" } };
  return { contains: [{ begin: /^%%/, beginScope: "section", end: END_OF_FILE, contains: [userCode, ...shared] }, ...shared] };
}

hljs.registerLanguage("lex", () => threeSections([
  { scope: "regexp", match: /\\.|\[(\\.|[^\]\\\n])*\]/ },
  { scope: "string", match: /"(\\.|[^"\\\n])*"/ },
  { scope: "variable", match: /\{[A-Za-z_][\w-]*\}/ },
  { scope: "type", match: /^<+[\w,*]+>+/ },
  embeddedC(/\{(?!\d)/),
]));

hljs.registerLanguage("yacc", () => threeSections([
  hljs.C_LINE_COMMENT_MODE,
  hljs.QUOTE_STRING_MODE,
  hljs.APOS_STRING_MODE,
  { scope: "title", match: /^[A-Za-z_][\w.-]*(?=\s*:)/ },
  { scope: "symbol", match: /\b[A-Z][A-Z\d_]+\b/ },
  { scope: "type", match: /<\w+>/ },
  embeddedC(/\{/),
]));

hljs.registerLanguage("tm", () => ({
  keywords: "HALT IN OUT ADD SUB MUL DIV LD ST LDA LDC JLT JLE JGT JGE JEQ JNE",
  contains: [
    hljs.COMMENT(/^[ \t]*\*/, /$/),
    { scope: "title", match: /^[ \t]*\d+:/ },
    // Whatever follows the last operand is a comment.
    { match: [/-?\d+, *-?\d+(?:, *\d+| *\(\d+\))/, /.*/], scope: { 1: "number", 2: "comment" } },
  ],
}));

hljs.registerLanguage("jasmin", () => ({
  keywords: { built_in: "public private protected static final abstract stack locals is from to" },
  contains: [
    // A semicolon also ends a class name in a descriptor.
    { scope: "comment", match: /(^|[ \t]);.*/ },
    hljs.QUOTE_STRING_MODE,
    { scope: "meta", match: /^[ \t]*\.[a-z]+/ },
    { scope: "title", match: /^[ \t]*\w+:/ },
    { scope: "keyword", match: /^[ \t]*[a-z]\w*/ },
    hljs.C_NUMBER_MODE,
  ],
}));

hljs.registerLanguage("tiny", () => ({
  keywords: "if then else end repeat until read write",
  contains: [hljs.COMMENT(/\{/, /\}/), hljs.NUMBER_MODE],
}));
