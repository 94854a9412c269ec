// Prints WGSL, in the dialect that Babylon's WebGPU engine completes with bindings.
import { Printer } from "./printer.js";
import { COMPONENT_WISE, isMatrix, isSampler, scalarOf, splitArray, TEXTURE_READS, vectorOf, widthOf } from "./types.js";

const SCALARS = { float: "f32", int: "i32", uint: "u32", bool: "bool" };
const TEXTURES = { sampler2D: "texture_2d<f32>", sampler2DArray: "texture_2d_array<f32>", samplerCube: "texture_cube<f32>" };
const FUNCTIONS = {
  inversesqrt: "inverseSqrt",
  dFdx: "dpdx",
  textureLod: "textureSampleLevel",
  textureGrad: "textureSampleGrad",
  texelFetch: "textureLoad",
};
const VARIABLES = { gl_FrontFacing: "fragmentInputs.frontFacing", gl_FragCoord: "fragmentInputs.position", gl_ViewID_OVR: "0u" };

/** Words that GLSL leaves free, but that WGSL or Babylon has taken. */
const TAKEN = new Set(
  `
  abstract active alias array as async atomic auto await become cast catch class compile concept constexpr continuing crate
  debugger delete diagnostic dpdx dpdy enable enum explicit export extends extern external fallthrough filter final finally fn
  friend from get handle impl implements import inline input internals let loop macro match meta mod module move mut mutable
  namespace new nil null of operator override package partition pass patch priv protected ptr pub public ref register require
  requires resource restrict sampler select self set shared sizeof smooth static std super target template this throw trait try
  type typedef typeof uniforms union unless unsafe use using var virtual where with yield`.match(/\w+/g),
);

export class WgslPrinter extends Printer {
  typeName(type) {
    const [element, length] = splitArray(type);
    if (length > 0) return `array<${this.typeName(element)}, ${length}>`;
    if (isMatrix(type)) return `mat${widthOf(type)}x${widthOf(type)}f`;
    if (widthOf(type) === 1) return SCALARS[type] ?? TEXTURES[type] ?? type;
    return `vec${widthOf(type)}${scalarOf(type) === "bool" ? "<bool>" : scalarOf(type)[0]}`;
  }

  localName(name) {
    return TAKEN.has(name) ? `${name}_` : name;
  }

  constant({ name, type, value }) {
    return `const ${name}: ${this.typeName(type)} = ${this.expression(value)};`;
  }

  texture({ name, type, isData }) {
    return `var ${name}: ${TEXTURES[type]};${isData ? "" : `\nvar ${name}Sampler: sampler;`}`;
  }

  struct({ name, members }) {
    return `struct ${name} { ${members.map((member) => `${this.localName(member.name)}: ${this.typeName(member.type)}`).join(", ")} }`;
  }

  /** A parameter cannot be written to, so one that is gets a variable. */
  open({ name, type, parameters }) {
    const isCopied = ({ passing, use }) => passing === "in" && use.isWritten;
    const list = parameters.map((parameter) => {
      const own = this.localName(parameter.name);
      const ownType = this.typeName(parameter.type);
      if (isSampler(parameter.type) && !parameter.isData) return `${own}: ${ownType}, ${own}Sampler: sampler`;
      return parameter.passing === "in" ? `${own}${isCopied(parameter) ? "_in" : ""}: ${ownType}` : `${own}: ptr<function, ${ownType}>`;
    });
    this.lines.push(`fn ${name}(${list.join(", ")})${type === "void" ? "" : ` -> ${this.typeName(type)}`} {`);
    for (const parameter of parameters.filter(isCopied)) {
      this.lines.push(`var ${this.localName(parameter.name)} = ${this.localName(parameter.name)}_in;`);
    }
  }

  /** Components are assigned one at a time. */
  statement(node) {
    const { kind, target, operator, value } = node;
    if (kind !== "assign" || !target.isSwizzle || target.name.length === 1) return super.statement(node);
    const owner = this.operand(target.parts[0]);
    const stores = [...target.name].map((letter, index) => `${owner}.${letter} ${operator} assigned_.${"xyzw"[index]};`);
    this.lines.push("{", `let assigned_ = ${this.#widened(value, target.type)};`, ...stores, "}");
  }

  declare({ name, type, value, use }) {
    if (!value) return `var ${this.localName(name)}: ${this.typeName(type)}`;
    return `${use.isWritten ? "var" : "let"} ${this.localName(name)} = ${this.expression(value)}`;
  }

  variable({ name, variable }) {
    if (!variable) return VARIABLES[name];
    if (!variable.use) return name;
    return (variable.passing ?? "in") === "in" ? this.localName(name) : `(*${this.localName(name)})`;
  }

  choice({ parts: [condition, ifTrue, ifFalse] }) {
    return `select(${this.expression(ifFalse)}, ${this.expression(ifTrue)}, ${this.operand(condition)})`;
  }

  expression(node) {
    const { operator, parts, type } = node;
    if (operator === "<<" || operator === ">>") {
      const places = `${this.typeName(vectorOf("uint", widthOf(type)))}(${this.#converted(parts[1], "uint")})`;
      return `${this.operand(parts[0])} ${operator} ${places}`;
    }
    if (["&", "|", "^"].includes(operator)) return parts.map((part) => `(${this.#widened(part, type)})`).join(` ${operator} `);
    return super.expression(node);
  }

  call(node) {
    const { name, parts, callee, type } = node;
    if (callee) return `${name}(${parts.map((part, index) => this.#argument(part, callee.parameters?.[index])).join(", ")})`;
    if (node.isConstructor) return this.#construct(node);
    if (TEXTURE_READS.includes(name)) return this.#read(node);
    const list = parts.map((part) => (COMPONENT_WISE.includes(name) ? this.#widened(part, type) : this.expression(part)));
    // WGSL's "%" truncates, where GLSL's mod floors.
    if (name === "mod") return `((${list[0]}) - (${list[1]}) * floor((${list[0]}) / (${list[1]})))`;
    // Babylon puts a factor before the name.
    if (name === "dFdy") return `(dpdy(${list[0]}))`;
    return `${name === "atan" && parts.length === 2 ? "atan2" : (FUNCTIONS[name] ?? name)}(${list.join(", ")})`;
  }

  #argument(node, { passing = "in", isData } = {}) {
    const text = node.type === "bool" ? this.operand(node) : this.expression(node);
    if (isSampler(node.type) && !isData) return `${text}, ${text}Sampler`;
    return passing === "in" ? text : `&${text}`;
  }

  #widened(node, type) {
    return node.type === type ? this.expression(node) : `${this.typeName(type)}(${this.expression(node)})`;
  }

  #converted(node, scalar) {
    return this.#widened(node, vectorOf(scalar, widthOf(node.type)));
  }

  #construct({ type, parts }) {
    const [first] = parts;
    const width = widthOf(type);
    if (type.includes("[")) return `${this.typeName(type)}(${parts.map((part) => this.expression(part)).join(", ")})`;
    if (isMatrix(type) && parts.length === 1) {
      const column = (index) => {
        if (isMatrix(first.type)) return `${this.operand(first)}[${index}].${"xyzw".slice(0, width)}`;
        return `vec${width}f(${Array.from({ length: width }, (_, row) => (row === index ? this.expression(first) : "0.0")).join(", ")})`;
      };
      return `${this.typeName(type)}(${Array.from({ length: width }, (_, index) => column(index)).join(", ")})`;
    }
    if (parts.length === 1 && widthOf(first.type) > width) {
      return `${this.typeName(type)}(${this.operand(first)}.${"xyzw".slice(0, width)})`;
    }
    if (parts.length === 1 && widthOf(first.type) === width) return `${this.typeName(type)}(${this.expression(first)})`;
    return `${this.typeName(type)}(${parts.map((part) => this.#converted(part, scalarOf(type))).join(", ")})`;
  }

  /** An array's slice is an argument of its own. */
  #read({ name, parts: [texture, coordinates, ...rest] }) {
    const own = this.expression(texture);
    let where = this.expression(coordinates);
    if (texture.type === "sampler2DArray") {
      const isSplit = coordinates.isConstructor && coordinates.parts.length === 2 && widthOf(coordinates.parts[0].type) === 2;
      const whole = this.operand(coordinates);
      where = isSplit
        ? `${this.expression(coordinates.parts[0])}, ${this.#converted(coordinates.parts[1], "int")}`
        : `${whole}.xy, i32(${whole}.z)`;
    }
    const list = [own, ...(name === "texelFetch" ? [] : [`${own}Sampler`]), where, ...rest.map((part) => this.expression(part))];
    return `${FUNCTIONS[name] ?? (rest.length > 0 ? "textureSampleBias" : "textureSample")}(${list.join(", ")})`;
  }
}
