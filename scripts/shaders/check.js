// Gives every expression its type and every name its declaration, and refuses what either language would.
import { ShaderError } from "./parse.js";
import {
  BUILT_IN_VARIABLES,
  builtInType,
  isMatrix,
  isNumeric,
  isSampler,
  operationType,
  scalarOf,
  splitArray,
  vectorOf,
  widthOf,
} from "./types.js";

/** The linker finds globals by these prefixes, and they keep clear of the user's own blocks. */
const GLOBAL_NAMES = { function: /^ocean[A-Z]/, uniform: /^ocean[A-Z]/, varying: /^ocean[A-Z]/, struct: /^Ocean[A-Z]/, const: /^OCEAN_/ };
const UNIFORM_TYPES = /^(bool|int|float|vec[234]|mat4|vec[34]\[\d+\]|sampler(2D|2DArray|Cube))$/;
const SWIZZLES = ["xyzw", "rgba"];

class Checker {
  #scopes = [];
  #owner;
  #at;

  constructor(globals) {
    this.globals = globals;
  }

  declaration(node) {
    this.#at = node.at;
    this.#owner = node;
    this.#require(GLOBAL_NAMES[node.kind].test(node.name), `The name of a ${node.kind} must match ${GLOBAL_NAMES[node.kind]}.`);
    if (node.kind === "uniform") this.#require(UNIFORM_TYPES.test(node.type), `A uniform cannot be a ${node.type}.`);
    if (node.kind === "varying") this.#require(/^(float|vec[234])$/.test(node.type), `A varying cannot be a ${node.type}.`);
    if (node.kind === "const" && node.value) this.#expect(node.value, node.type);
    if (node.kind === "function") this.#block(node.body, node.parameters);
  }

  #require(isTrue, problem) {
    if (!isTrue) throw new ShaderError(this.#at, problem);
  }

  #block(statements, variables = []) {
    this.#scopes.push(new Map());
    for (const variable of variables) this.#declare(variable);
    for (const statement of statements) this.#statement(statement);
    this.#scopes.pop();
  }

  #declare(variable) {
    this.#require(!/^ocean|_/i.test(variable.name), `The local name "${variable.name}" may not start with "ocean" or hold a "_".`);
    if (variable.value) this.#expect(variable.value, variable.type);
    // The two sides of an #ifdef may declare the same name, and what follows may write to either.
    const twin = this.#scopes.at(-1).get(variable.name);
    variable.use = twin?.use ?? { isWritten: false };
    this.#scopes.at(-1).set(variable.name, variable);
  }

  #statement(node) {
    this.#at = node.at;
    if (node.kind === "declare") this.#declare(node);
    if (node.kind === "evaluate") this.#type(node.value);
    if (node.kind === "return" && node.value) this.#expect(node.value, this.#owner.type);
    if (node.kind === "increment") this.#write(node.target);
    if (node.kind === "assign") {
      const target = this.#write(node.target);
      const value = this.#type(node.value);
      const result = node.operator === "=" ? value : operationType(node.operator.slice(0, -1), target, value);
      this.#require(result === target, `A ${target} cannot take "${node.operator}" with a ${value}.`);
    }
    if (node.kind === "if") {
      this.#expect(node.condition, "bool");
      this.#block(node.body);
      this.#block(node.otherwise ?? []);
    }
    if (node.kind === "for") {
      this.#block([{ kind: "if", condition: node.condition, body: node.body, at: node.at }, node.step], [node.start]);
    }
  }

  #write(target) {
    const type = this.#type(target);
    let root = target;
    while (root.kind === "field" || root.kind === "index") root = root.parts[0];
    this.#require(root.variable?.use || root.variable?.kind === "varying", `"${root.name}" cannot be written to.`);
    if (root.variable.use) root.variable.use.isWritten = true;
    return type;
  }

  #expect(node, type) {
    this.#require(this.#type(node) === type, `A ${type} is needed here, but this is a ${node.type}.`);
  }

  #type(node) {
    const types = (node.parts ?? []).map((part) => this.#type(part));
    return (node.type ??= this.#infer(node, types));
  }

  #infer(node, types) {
    switch (node.kind) {
      case "name":
        node.variable = this.#scopes.findLast((scope) => scope.has(node.name))?.get(node.name) ?? this.globals.get(node.name);
        this.#require(node.variable || node.name in BUILT_IN_VARIABLES, `"${node.name}" is not declared.`);
        return node.variable?.type ?? BUILT_IN_VARIABLES[node.name];
      case "unary":
        return types[0];
      case "binary":
        this.#require(operationType(node.operator, ...types), `There is no ${types[0]} ${node.operator} ${types[1]}.`);
        return operationType(node.operator, ...types);
      case "choice":
        this.#require(
          types[0] === "bool" && types[1] === types[2] && isNumeric(types[1]),
          '"?:" takes a bool and two like numbers or vectors.',
        );
        return types[1];
      case "index":
        if (splitArray(types[0])[1] > 0) return splitArray(types[0])[0];
        return isMatrix(types[0]) ? vectorOf("float", widthOf(types[0])) : scalarOf(types[0]);
      case "field":
        return this.#field(node, types[0]);
      default:
        return this.#call(node, types);
    }
  }

  #field(node, owner) {
    const member = this.globals.get(owner)?.members?.find(({ name }) => name === node.name);
    if (member) return member.type;
    const letters = SWIZZLES.find((set) => [...node.name].every((letter) => set.slice(0, widthOf(owner)).includes(letter)));
    this.#require(letters && isNumeric(owner) && widthOf(owner) > 1, `A ${owner} has no "${node.name}".`);
    node.isSwizzle = true;
    return vectorOf(scalarOf(owner), node.name.length);
  }

  #call(node, types) {
    const { name, parts } = node;
    const callee = (node.callee = this.globals.get(name));
    if (callee) {
      const wanted = callee.parameters ?? callee.members;
      const list = wanted.map(({ type }) => type).join(", ");
      this.#require(types.join(", ") === list, `${name} takes (${list}), but is given (${types.join(", ")}).`);
      wanted.forEach(({ passing = "in", type, isData }, index) => {
        if (passing !== "in") this.#write(parts[index]);
        if (isSampler(type)) this.#require(isData === parts[index].variable.isData, `${name} and its argument must agree on "highp".`);
      });
      return callee.type ?? name;
    }
    node.isConstructor = isNumeric(name) || isMatrix(name) || name.includes("[");
    if (node.isConstructor && isNumeric(name) && parts.length > 1) {
      this.#require(
        types.reduce((sum, type) => sum + widthOf(type), 0) === widthOf(name),
        `A ${name} is not made of (${types.join(", ")}).`,
      );
    }
    if (node.isConstructor) return name;
    const type = builtInType(name, types);
    this.#require(type, `There is no function "${name}".`);
    if (isSampler(types[0])) {
      this.#require(name === "texelFetch" || !parts[0].variable.isData, 'A "highp" texture is for texelFetch alone.');
    }
    return type;
  }
}

/** Checks the declarations of every file together, and returns them by name. */
export function checkShaders(declarations) {
  const globals = new Map();
  for (const node of declarations) {
    if (globals.has(node.name)) throw new ShaderError(node.at, `"${node.name}" is declared at ${globals.get(node.name).at} too.`);
    globals.set(node.name, node);
  }
  const checker = new Checker(globals);
  for (const node of declarations) checker.declaration(node);
  return globals;
}
