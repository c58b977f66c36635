// The everyday globals of Node, for projects without @types/node.

declare namespace NodeJS {
  interface ProcessEnv { [name: string]: string | undefined }
  interface ErrnoException extends Error { code?: string | undefined; errno?: number | undefined; path?: string | undefined; syscall?: string | undefined }
  interface WriteStream { isTTY: boolean; columns: number; write(data: string | Uint8Array, ...rest: any[]): boolean }
  interface Process {
    env: ProcessEnv;
    argv: string[];
    exitCode: number | string | null | undefined;
    readonly pid: number;
    readonly platform: "aix" | "android" | "cygwin" | "darwin" | "freebsd" | "haiku" | "linux" | "netbsd" | "openbsd" | "sunos" | "win32";
    readonly version: string;
    stdout: WriteStream;
    stderr: WriteStream;
    cwd(): string;
    exit(code?: number | string | null): never;
    nextTick(task: Function, ...all: any[]): void;
    on(event: string | symbol, listener: (...all: any[]) => void): this;
    once(event: string | symbol, listener: (...all: any[]) => void): this;
    uptime(): number;
  }
}
declare var process: NodeJS.Process;
declare var __dirname: string;
declare var __filename: string;
