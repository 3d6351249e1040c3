const CONSTANTS = new Map([
  ["pi", Math.PI],
  ["tau", 2 * Math.PI],
  ["e", Math.E],
  ["inf", Infinity],
]);

const FUNCTIONS = new Map<string, (...args: number[]) => number>([
  ...(
    [
      "abs",
      "sqrt",
      "sin",
      "cos",
      "tan",
      "asin",
      "acos",
      "atan",
      "atan2",
      "floor",
      "ceil",
      "round",
      "sign",
      "exp",
      "log",
      "pow",
      "min",
      "max",
    ] as const
  ).map((name) => [name, Math[name]] as const),
  ["deg_to_rad", (degrees) => (degrees * Math.PI) / 180],
  ["rad_to_deg", (radians) => (radians * 180) / Math.PI],
]);

const TOKEN = /0x[\da-f]+|(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[a-z_]\w*|\*\*|\S/g;
/** Bounds the parser's recursion. */
const MAX_TOKENS = 500;

/** Gives NaN for text that is not an expression. */
function parse(text: string): number {
  const tokens = text.match(TOKEN) ?? [];
  if (tokens.length > MAX_TOKENS) return NaN;
  let at = 0;
  let failed = false;
  const take = (token: string) => tokens[at] === token && ++at > 0;
  const fail = () => {
    failed = true;
    return NaN;
  };

  function sum(): number {
    let value = product();
    for (;;) {
      if (take("+")) value += product();
      else if (take("-")) value -= product();
      else return value;
    }
  }

  function product(): number {
    let value = signed();
    for (;;) {
      if (take("*")) value *= signed();
      else if (take("/")) value /= signed();
      else if (take("%")) value %= signed();
      else return value;
    }
  }

  function signed(): number {
    if (take("-")) return -signed();
    if (take("+")) return signed();
    const base = atom();
    return take("**") || take("^") ? base ** signed() : base;
  }

  function atom(): number {
    if (take("(")) {
      const value = sum();
      return take(")") ? value : fail();
    }
    const token = tokens[at++] ?? "";
    if (/^\.?\d/.test(token)) return Number(token);
    const call = FUNCTIONS.get(token);
    if (!call) return CONSTANTS.get(token) ?? fail();
    if (!take("(")) return fail();
    const args = [sum()];
    while (take(",") || take(";")) args.push(sum());
    return take(")") && args.length === call.length ? call(...args) : fail();
  }

  const value = sum();
  return failed || at !== tokens.length ? NaN : value;
}

/**
 * Works out typed arithmetic, such as `(1 + 2) / 4` or `sqrt(2)`, or gives `undefined`.
 * A comma is a decimal mark unless it can separate arguments. Only a bare `inf` gives infinity.
 */
export function evaluateExpression(text: string): number | undefined {
  const source = text.trim().toLowerCase().replaceAll("−", "-");
  let value = parse(source);
  if (Number.isNaN(value)) value = parse(source.replaceAll(",", "."));
  return Number.isFinite(value) || /^[+-]?inf$/.test(source) ? value + 0 : undefined;
}
