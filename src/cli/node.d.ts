// The few parts of Node that the command uses. @types/node would put Node's globals into the whole of a browser library.

declare module "node:fs" {
  export function readFileSync(path: string | number): Uint8Array;
  export function writeFileSync(path: string, text: string): void;
  export function statSync(path: string, options: { throwIfNoEntry: false; bigint: true }): { dev: bigint; ino: bigint } | undefined;
}

declare module "node:path" {
  export function parse(path: string): { name: string };
}

declare module "node:process" {
  const process: {
    argv: string[];
    exitCode?: number;
    stdout: { write(text: string): void; on(event: "error", listener: (error: { code?: string }) => void): void };
  };
  export default process;
}

declare module "node:util" {
  export function parseArgs<Values>(config: { args: string[]; options: object; allowPositionals: true }): { values: Values; positionals: string[] };
}
