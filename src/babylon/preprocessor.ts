// Enough of Babylon's shader preprocessor to tell which declarations a shader keeps. Its own is not in the script-tag build.

type Defines = Map<string, string>;

const INCLUDE = /#include\s?<(.+?)>(?:\((.*?)\))?(?:\[(.*?)\])?/g;

/** `counts` gives the ends of ranges such as `[0..maxSimultaneousLights]`. */
export function withIncludes(source: string, includes: Readonly<Record<string, string>>, counts: Readonly<Record<string, number>>): string {
  return source.replace(INCLUDE, (_directive, given: string, swaps: string | undefined, range: string | undefined) => {
    const name = given.startsWith("__decl__") ? `${given.slice(8).replace(/Vertex|Fragment/, "Ubo")}Declaration` : given;
    let code = includes[name] ?? "";
    const pairs = swaps?.split(",") ?? [];
    for (let at = 0; at < pairs.length; at += 2) code = code.replace(new RegExp(pairs[at], "g"), pairs[at + 1]);
    const [first, end] = range?.split("..") ?? [];
    const length = end === undefined ? 1 : (counts[end] ?? Number(end)) - Number(first);
    const copies = Array.from({ length }, (_, index) => code.replaceAll("{X}", String(Number(first) + index)));
    return withIncludes(copies.join("\n"), includes, counts);
  });
}

function holds(condition: string, defines: Defines): boolean {
  const valueOf = (word: string): number => Number(defines.get(word) ?? word) || 0;
  const term = (text: string): boolean => {
    if (text.startsWith("!")) return !term(text.slice(1));
    const [left, operator, right] = text.split(/([<>=!]=|[<>])/);
    const difference = valueOf(left) - (operator ? valueOf(right) : 0);
    return operator && operator !== "!=" ? operator.includes(difference < 0 ? "<" : difference > 0 ? ">" : "=") : difference !== 0;
  };
  const flat = (text: string): boolean => text.split("||").some((all) => all.split("&&").every(term));
  let text = condition.replace(/defined\s*(?:\(\s*(\w+)\s*\)|(\w+))/g, (_call, a: string, b: string) => (defines.has(a ?? b) ? "1" : "0"));
  text = text.replace(/\s/g, "");
  while (/\([^()]*\)/.test(text)) text = text.replace(/\(([^()]*)\)/g, (_group, inside: string) => (flat(inside) ? "1" : "0"));
  return flat(text);
}

/** The lines that the source's #ifs keep. Its own #defines count. */
export function keptLines(source: string): string[] {
  const defines: Defines = new Map();
  const branches: { isOn: boolean; wasTaken: boolean }[] = [];
  return source
    .replace(/\/\/.*/g, "")
    .split("\n")
    .filter((line) => {
      const isKept = branches.every(({ isOn }) => isOn);
      const [, directive, rest] = /^\s*#(\w+)\s*(.*?)\s*$/.exec(line) ?? [];
      if (!directive) return isKept;
      if (directive.startsWith("if")) branches.push({ isOn: false, wasTaken: false });
      const branch = branches.at(-1);
      if (directive === "endif") branches.pop();
      else if (directive === "define" && isKept) defines.set(rest.split(/\s/)[0], rest.split(/\s+/)[1] ?? "1");
      else if (directive === "undef" && isKept) defines.delete(rest);
      else if (branch && /^(if|el)/.test(directive)) {
        const isTrue = directive.endsWith("def")
          ? defines.has(rest) === (directive === "ifdef")
          : directive === "else" || holds(rest, defines);
        branch.isOn = isTrue && !branch.wasTaken;
        branch.wasTaken ||= isTrue;
      }
      return false;
    });
}
