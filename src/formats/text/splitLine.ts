/** Digits with points and commas among them, perhaps in brackets. */
const ONE_NUMBER = /^\(?[-+]?(\d*,\d+|\d{1,3}(,\d{3})+(\.\d+)?|\d{1,3}(\.\d{3})+,\d+)(e[-+]?\d+)?\)?$/i;
const SPACED_THOUSANDS = /^[-+]?\d{1,3}([ \u00a0\u202f'’]\d{3})+([.,]\d+)?$/;

export function splitWords(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

/** What separates this line's values. A comma does unless it is within numbers that something else separates. */
function findDelimiter(unquoted: string): string | undefined {
  const marked = [";", "|"].find((delimiter) => unquoted.includes(delimiter));
  if (marked) return marked;
  const words = splitWords(unquoted);
  const isDecimal = !words.slice(1).every((word) => word.startsWith(",")) && words.every((word) => !word.includes(",") || ONE_NUMBER.test(word));
  const isProse = /\p{L},.*\t|\t.*\p{L},/u.test(unquoted.slice(0, 200));
  if (unquoted.includes(",") && !isDecimal && !isProse) return ",";
  return unquoted.includes("\t") ? "\t" : undefined;
}

function splitOutsideQuotes(text: string, delimiter: string): string[] {
  const fields = [""];
  text.split('"').forEach((part, i) => {
    const [first, ...others] = i % 2 === 1 ? [part] : part.split(delimiter);
    fields[fields.length - 1] += first;
    for (const field of others) fields.push(field);
  });
  return fields;
}

/** The fields of one line, without quotes and padding. Between delimiters a field may be empty, or hold spaces. */
export function splitFields(text: string): string[] {
  if (!/[,;|"\t]/.test(text)) return splitWords(text);
  if (!/[\s;|"'’]/.test(text)) return text.split(",");
  const delimiter = findDelimiter(text.replace(/"[^"]*"/g, "_"));
  if (!delimiter) return (text.match(/"[^"]*"|[^\s"]+/g) ?? []).map((field) => field.replaceAll('"', "").trim());
  return splitOutsideQuotes(text, delimiter).map((padded) => {
    const field = padded.trim();
    const isGrouped = SPACED_THOUSANDS.test(field) && !(delimiter === "\t" && field.includes(" "));
    return isGrouped ? field.replace(/[^-+\d.,]/g, "") : field;
  });
}
