// Prints GLSL with no structs: `pixel.rest` becomes the variable `pixel_rest`, and a struct is returned through `out` parameters.
// Adreno 6xx keeps a struct's members in 16 bits whatever their precision (KhronosGroup/WebGL issue 3351).
import { ShaderError } from "./parse.js";
import { Printer } from "./printer.js";
import { isSampler } from "./types.js";

const RESULT = "result_";

export class GlslPrinter extends Printer {
  #temporaries = 0;
  #at;

  typeName(type) {
    return type;
  }

  constant({ name, type, value }) {
    return `const ${type} ${name} = ${this.expression(value)};`;
  }

  texture({ name, type }) {
    return `uniform highp ${type} ${name};`;
  }

  /** Declares the variables of a struct, with "@" for its name. The linker has them for the code that joins blocks. */
  struct({ name }) {
    return this.#leaves(name, "@")
      .map((leaf) => `${leaf.type} ${leaf.name}`)
      .join(",");
  }

  open({ name, type, parameters }) {
    this.#temporaries = 0;
    const returnsStruct = this.#isStruct(type);
    const all = returnsStruct ? [...parameters, { name: RESULT.slice(0, -1), type, passing: "out" }] : parameters;
    const list = all.flatMap(({ name, type, passing }) => {
      const qualifier = isSampler(type) ? "highp " : passing === "in" ? "" : `${passing} `;
      return this.#leaves(type, name).map((leaf) => `${qualifier}${leaf.type} ${leaf.name}`);
    });
    if (returnsStruct && parameters.some((parameter) => `${parameter.name}_` === RESULT)) {
      throw new ShaderError(this.#at, '"result" is taken.');
    }
    this.lines.push(`${returnsStruct ? "void" : type} ${name}(${list.join(", ")}) {`);
  }

  statement(node) {
    this.#at = node.at;
    if (node.kind === "declare" && this.#isStruct(node.type)) this.#declareStruct(node);
    else if (node.kind === "assign" && this.#isStruct(node.target.type)) this.#assignStruct(node);
    else if (node.kind === "return" && this.#isStruct(node.value?.type)) {
      this.#store(this.#names(node.value.type, RESULT.slice(0, -1)), node.value);
      this.lines.push("return;");
    } else {
      if (node.kind === "for") for (const part of [node.condition, node.step.value]) this.#refuseHoisting(part, "a loop's head");
      super.statement(node);
    }
  }

  declare({ name, type, value }) {
    return value ? `${type} ${name} = ${this.expression(value)}` : `${type} ${name}`;
  }

  variable({ name }) {
    return name;
  }

  choice({ parts }) {
    for (const part of parts.slice(1)) this.#refuseHoisting(part, '"?:"');
    const [condition, ifTrue, ifFalse] = parts.map((part) => this.operand(part, 1));
    return `${condition} ? ${ifTrue} : ${ifFalse}`;
  }

  expression(node) {
    if (node.operator === "&&" || node.operator === "||") this.#refuseHoisting(node.parts[1], `the right of "${node.operator}"`);
    return node.kind === "field" && !node.isSwizzle ? `${this.#pathOf(node.parts[0])}_${node.name}` : super.expression(node);
  }

  call({ name, parts }, results = []) {
    return `${name}(${[...parts.flatMap((part) => this.#values(part)), ...results].join(", ")})`;
  }

  #isStruct(type) {
    return this.globals.get(type)?.kind === "struct";
  }

  #leaves(type, name) {
    return this.#isStruct(type)
      ? this.globals.get(type).members.flatMap((member) => this.#leaves(member.type, `${name}_${member.name}`))
      : [{ type, name }];
  }

  #names(type, path) {
    return this.#leaves(type, path).map(({ name }) => name);
  }

  /** One expression for each leaf. */
  #values(node) {
    if (!this.#isStruct(node.type)) return [this.expression(node)];
    return node.callee?.kind === "struct" ? node.parts.flatMap((part) => this.#values(part)) : this.#names(node.type, this.#pathOf(node));
  }

  /** The prefix of a struct's variables. A call is first moved to a statement of its own. */
  #pathOf(node) {
    if (node.kind === "name") return node.name;
    if (node.kind === "field") return `${this.#pathOf(node.parts[0])}_${node.name}`;
    return this.#temporary(node);
  }

  #temporary(value) {
    const name = `value_${++this.#temporaries}`;
    this.#declareStruct({ name, type: value.type, value });
    return name;
  }

  #declareStruct({ name, type, value }) {
    if (`${name}_` === RESULT) throw new ShaderError(this.#at, 'A struct cannot be named "result".');
    const leaves = this.#leaves(type, name);
    const values = value && value.callee?.kind !== "function" ? this.#values(value) : [];
    this.lines.push(...leaves.map((leaf, index) => `${leaf.type} ${leaf.name}${values[index] ? ` = ${values[index]}` : ""};`));
    if (value?.callee?.kind === "function") this.#store(this.#names(type, name), value);
  }

  /** The new value may be made from the old, so it is whole before any of it is stored. */
  #assignStruct({ target, value }) {
    const source = value.kind === "call" ? { kind: "name", name: this.#temporary(value), type: value.type } : value;
    this.#store(this.#names(target.type, this.#pathOf(target)), source);
  }

  #store(names, value) {
    if (value.callee?.kind === "function") this.lines.push(`${this.call(value, names)};`);
    else this.lines.push(...this.#values(value).map((text, index) => `${names[index]} = ${text};`));
  }

  #refuseHoisting(node, where) {
    if (node?.callee && this.#isStruct(node.type)) {
      throw new ShaderError(this.#at, `${node.name} gives a struct, so it cannot be called in ${where}.`);
    }
    for (const part of node?.parts ?? []) this.#refuseHoisting(part, where);
  }
}
