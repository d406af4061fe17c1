// A template's lines as coloured HTML. It only guesses at YAML: the server is the judge.

const PROSE = new Set(["title", "topics", "statement", "solution", "ask", "say", "hints", "reason", "options", "labels"]);
const WORDS = new Set(["unit", "type", "sign", "temperature", "require_unit"]);
const OWN_NAMES = new Set(["given", "let", "symbols", "parts", "mistakes", "labels"]);

const IN_EXPRESSIONS = [
  ["text", /"[^"]*"/],
  ["unit", /(?<=[\d)] ?)\[[^[\]]*\]/],
  ["number", /(?<![\p{L}\w.])\d+\.?\d*(?:[eE][-+]?\d+)?%?/],
  ["keyword", /\b(?:if|else|and|or|not|pi)\b/],
  ["call", /(?<![\p{L}\w])[\p{L}_][\p{L}\w]*(?=\()/],
];
const IN_PROSE = [
  ["value", /\{\{[^{}]*\}\}/],
  ["maths", /(?<!\\)\$\$?[^$]+\$\$?/],
  ["call", /!\[[^[\]]*\]\([^()]*\)/],
];

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
const span = (kind, text) => (text ? `<span class="is-${kind}">${escaped(text)}</span>` : "");

function painter(rules) {
  const pattern = new RegExp(rules.map(([, rule]) => `(${rule.source})`).join("|"), "gu");
  return (text) => {
    let html = "";
    let at = 0;
    for (const found of text.matchAll(pattern)) {
      html += escaped(text.slice(at, found.index)) + span(rules[found.slice(1).findIndex(Boolean)][0], found[0]);
      at = found.index + found[0].length;
    }
    return html + escaped(text.slice(at));
  };
}
const PAINT = { expression: painter(IN_EXPRESSIONS), prose: painter(IN_PROSE), word: escaped };

function kindOf(key, parent) {
  if (parent?.key === "labels" && parent.isFormat) return "prose";
  if (parent?.key === "symbols" && parent.isFormat) return "word";
  if (parent?.hasOwnNames) return "expression";
  return PROSE.has(key) ? "prose" : WORDS.has(key) ? "word" : "expression";
}

export function highlighted(lines) {
  const open = []; // the keys that the line is inside, outermost first
  return lines.map((line) => {
    const indent = line.search(/\S/);
    if (indent < 0) return line;
    const inner = open.at(-1);
    if (inner?.isBlock && indent > inner.indent) return PAINT[inner.kind](line);
    if (line[indent] === "#") return span("comment", line);
    // A list may stand level with its key.
    const level = indent + (line.startsWith("- ", indent) ? 1 : 0);
    while (open.length && open.at(-1).indent >= level) open.pop();
    const [, key = "", rest] = line.slice(indent).match(/^(?:([\p{L}\w-]+):(?= |$))?(.*)$/su);
    const comment = rest.search(/ #/);
    const value = comment < 0 ? rest : rest.slice(0, comment);
    let head = line.slice(0, indent);
    if (key) {
      const isFormat = !open.at(-1)?.hasOwnNames;
      const [kind, isBlock] = [kindOf(key, open.at(-1)), /^ +[|>][-+\d]* *$/.test(value)];
      open.push({ key, indent, kind, isBlock, isFormat, hasOwnNames: isFormat && OWN_NAMES.has(key) });
      head += `${span(isFormat ? "key" : "name", key)}:`;
    }
    return head + PAINT[open.at(-1)?.kind ?? "word"](value) + span("comment", rest.slice(value.length));
  });
}
