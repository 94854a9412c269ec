// Reads a GLSL file into a small tree of declarations, statements and expressions, which check.js then gives types.
import { parser } from "@shaderfrog/glsl-parser/index.js";

/** A fault in a shader's source. `at` is "file:line". */
export class ShaderError extends Error {
  constructor(at, problem) {
    super(`${at}: ${problem}`);
  }
}

const STORAGES = ["uniform", "varying", "const"];
const LITERAL_TYPES = { float_constant: "float", int_constant: "int", uint_constant: "uint", bool_constant: "bool" };
const wordOf = (node) => node.token ?? node.identifier;
const wordsOf = (nodes) => (nodes ?? []).map(wordOf);
const withLength = (type, quantifier) => (quantifier ? `${type}[${quantifier[0].expression.token}]` : type);
const typeOf = ({ specifier, quantifier }) => withLength(wordOf(specifier), quantifier);

class Reader {
  #at;

  constructor(file) {
    this.file = file;
  }

  declarations(node) {
    const at = this.#visit(node);
    if (node.type === "function") return [this.#function(node, at)];
    const { declaration } = node;
    if (declaration?.type !== "declarator_list") throw this.#refuse(`A ${node.type.replaceAll("_", " ")} outside a function`);
    const { qualifiers, specifier } = declaration.specified_type;
    if (specifier.specifier.type === "struct") return [this.#struct(specifier.specifier, at)];
    const kind = wordsOf(qualifiers).find((word) => STORAGES.includes(word));
    if (!kind) throw this.#refuse("A global that is not a uniform, a varying or a constant");
    return this.#variables(declaration).map((variable) => ({ ...variable, kind, isData: wordsOf(qualifiers).includes("highp") }));
  }

  #visit(node) {
    if (node.location) this.#at = `${this.file}:${node.location.start.line}`;
    return this.#at;
  }

  #refuse(what) {
    return new ShaderError(this.#at, `${what} cannot be translated.`);
  }

  #struct({ typeName, declarations }, at) {
    const members = declarations.flatMap(({ declaration }) => this.#variables(declaration));
    return { kind: "struct", name: typeName.identifier, members, at };
  }

  #function({ prototype: { header, parameters = [] }, body }, at) {
    const read = ({ qualifier, specifier, identifier, quantifier }) => ({
      name: identifier.identifier,
      type: withLength(typeOf(specifier), quantifier),
      passing: wordsOf(qualifier).find((word) => word === "out" || word === "inout") ?? "in",
      isData: wordsOf(qualifier).includes("highp"),
    });
    const type = typeOf(header.returnType.specifier);
    return { kind: "function", name: header.name.identifier, type, parameters: parameters.map(read), body: this.#block(body), at };
  }

  #variables({ specified_type: { specifier }, declarations }) {
    return declarations.map(({ identifier, quantifier, initializer }) => ({
      kind: "declare",
      name: identifier.identifier,
      type: withLength(typeOf(specifier), quantifier),
      value: initializer && this.#expression(initializer),
      at: this.#at,
    }));
  }

  #block(node) {
    return (node.type === "compound_statement" ? node.statements : [node]).flatMap((statement) => this.#statement(statement));
  }

  #statement(node) {
    const at = this.#visit(node);
    switch (node.type) {
      case "preprocessor":
        if (!/^#(ifn?def OCEAN_\w+|else|endif)$/.test(node.line.trim())) throw this.#refuse(`"${node.line.trim()}"`);
        return { kind: "directive", text: node.line.trim(), at };
      case "declaration_statement":
        return this.#variables(node.declaration);
      case "expression_statement":
        return this.#effect(node.expression);
      case "if_statement": {
        const condition = this.#expression(node.condition);
        return { kind: "if", condition, body: this.#block(node.body), otherwise: node.else && this.#block(node.else[1]), at };
      }
      case "for_statement": {
        if (node.init?.type !== "declarator_list" || !node.condition || !node.operation) throw this.#refuse("A loop with no counter");
        const head = {
          start: this.#variables(node.init)[0],
          condition: this.#expression(node.condition),
          step: this.#effect(node.operation),
        };
        return { kind: "for", ...head, body: this.#block(node.body), at };
      }
      case "return_statement":
        return { kind: "return", value: node.expression && this.#expression(node.expression), at };
      case "break_statement":
      case "continue_statement":
      case "discard_statement":
        return { kind: "jump", word: node.type.split("_")[0], at };
      default:
        throw this.#refuse(`A ${node.type.replaceAll("_", " ")}`);
    }
  }

  /** WGSL has assignments and increments as statements alone. */
  #effect(node) {
    const at = this.#at;
    if (node.type === "assignment") {
      return {
        kind: "assign",
        operator: node.operator.literal,
        target: this.#expression(node.left),
        value: this.#expression(node.right),
        at,
      };
    }
    const increment = node.postfix?.literal ?? node.operator?.literal;
    if (increment === "++" || increment === "--") {
      return { kind: "increment", operator: increment, target: this.#expression(node.expression), at };
    }
    return { kind: "evaluate", value: this.#expression(node), at };
  }

  #expression(node) {
    if (node.type in LITERAL_TYPES) {
      return { kind: "literal", text: node.token, type: /\du$/.test(node.token) ? "uint" : LITERAL_TYPES[node.type] };
    }
    const read = (...nodes) => nodes.map((part) => this.#expression(part));
    switch (node.type) {
      case "identifier":
        return { kind: "name", name: node.identifier };
      case "group":
        return this.#expression(node.expression);
      case "unary":
        if (!["-", "!", "~"].includes(node.operator.literal)) throw this.#refuse(`"${node.operator.literal}" inside an expression`);
        return { kind: "unary", operator: node.operator.literal, parts: read(node.expression) };
      case "binary":
        if ([",", "^^"].includes(node.operator.literal)) throw this.#refuse(`The operator "${node.operator.literal}"`);
        return { kind: "binary", operator: node.operator.literal, parts: read(node.left, node.right) };
      case "ternary":
        return { kind: "choice", parts: read(node.expression, node.left, node.right) };
      case "postfix":
        return this.#postfix(this.#expression(node.expression), node.postfix);
      case "function_call": {
        const name = node.identifier.type === "type_specifier" ? typeOf(node.identifier) : wordOf(node.identifier);
        return { kind: "call", name, parts: read(...node.args.filter(({ type }) => type !== "literal")) };
      }
      default:
        throw this.#refuse(`An ${node.type.replaceAll("_", " ")} inside an expression`);
    }
  }

  #postfix(owner, node) {
    if (node.type === "postfix") return this.#postfix(this.#postfix(owner, node.expression), node.postfix);
    if (node.type === "field_selection") return { kind: "field", name: node.selection.identifier, parts: [owner] };
    if (node.type === "quantifier") return { kind: "index", parts: [owner, this.#expression(node.expression)] };
    throw this.#refuse(`"${node.literal}" inside an expression`);
  }
}

/** The declarations of one file. `structs` names those of other files, since GLSL cannot be parsed without knowing its types. */
export function parseShader(file, source, structs = []) {
  const foreign = structs.filter((name) => source.includes(name) && !new RegExp(`struct ${name}\\b`).test(source));
  // On the first line, so that lines keep their numbers.
  const prelude = foreign.map((name) => `struct ${name} { int unused; }; `).join("");
  let program;
  try {
    ({ program } = parser.parse(prelude + source.replaceAll("\r", ""), { quiet: true, includeLocation: true }));
  } catch (error) {
    throw new ShaderError(`${file}:${error.location?.start.line ?? 1}`, error.message);
  }
  const reader = new Reader(file);
  return program.slice(foreign.length).flatMap((node) => reader.declarations(node));
}
