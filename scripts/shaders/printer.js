// What the two languages print alike. Each statement takes a line, since Babylon and the linker read shaders line by line.
import { isSampler } from "./types.js";

const SUM = 1;
const PRODUCT = 2;
const UNARY = 3;
const PRIMARY = 4;

/** WGSL gives the other operators no order among themselves, so they are always bracketed. */
function precedenceOf({ kind, operator }) {
  if (kind === "binary") return "+-".includes(operator) ? SUM : "*/%".includes(operator) ? PRODUCT : 0;
  return kind === "unary" ? UNARY : kind === "choice" ? 0 : PRIMARY;
}

export class Printer {
  lines = [];

  constructor(globals) {
    this.globals = globals;
  }

  function(node) {
    this.lines = [];
    this.open(node);
    this.block(node.body);
    return [...this.lines, "}"].join("\n");
  }

  block(statements) {
    for (const statement of statements) this.statement(statement);
  }

  statement(node) {
    if (node.kind === "directive") this.lines.push(node.text);
    else if (node.kind === "jump") this.lines.push(`${node.word};`);
    else if (node.kind === "if") this.#branch(node);
    else if (node.kind === "for") this.#loop(node);
    else this.lines.push(`${this.simple(node)};`);
  }

  /** A statement with no block, less its semicolon. */
  simple(node) {
    if (node.kind === "declare") return this.declare(node);
    if (node.kind === "increment") return this.expression(node.target) + node.operator;
    if (node.kind === "assign") return `${this.expression(node.target)} ${node.operator} ${this.expression(node.value)}`;
    if (node.kind === "return") return node.value ? `return ${this.expression(node.value)}` : "return";
    return this.expression(node.value);
  }

  expression(node) {
    const [first, second] = node.parts ?? [];
    switch (node.kind) {
      case "literal":
        return node.text;
      case "name":
        return node.variable?.kind === "uniform" && !isSampler(node.type) ? this.#uniform(node) : this.variable(node);
      case "unary":
        return node.operator + this.operand(first, PRIMARY);
      case "binary": {
        const own = precedenceOf(node);
        return `${this.operand(first, own || UNARY)} ${node.operator} ${this.operand(second, own ? own + 1 : UNARY)}`;
      }
      case "index":
        return `${this.operand(first, PRIMARY)}[${this.expression(second)}]`;
      case "field":
        return `${this.operand(first, PRIMARY)}.${node.isSwizzle ? node.name : this.localName(node.name)}`;
      case "choice":
        return this.choice(node);
      default:
        return this.call(node);
    }
  }

  operand(node, least = PRIMARY) {
    return precedenceOf(node) < least ? `(${this.expression(node)})` : this.expression(node);
  }

  localName(name) {
    return name;
  }

  /** The uniform buffer holds floats alone, since WGSL cannot share a bool. */
  #uniform({ name, type }) {
    const stored = `oceanUniforms.${name}`;
    return type === "bool" ? `(${stored} != 0.0)` : type === "int" ? `${this.typeName("int")}(${stored})` : stored;
  }

  #branch({ condition, body, otherwise }) {
    this.lines.push(`if (${this.expression(condition)}) {`);
    this.block(body);
    if (otherwise) this.lines.push("} else {");
    this.block(otherwise ?? []);
    this.lines.push("}");
  }

  #loop({ start, condition, step, body }) {
    this.lines.push(`for (${this.simple(start)}; ${this.expression(condition)}; ${this.simple(step)}) {`);
    this.block(body);
    this.lines.push("}");
  }
}
