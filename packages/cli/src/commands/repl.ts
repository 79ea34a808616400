import { createInterface } from 'node:readline';
import { type REPLServer, start } from 'node:repl';
import { PassThrough } from 'node:stream';
import { causeOf } from '../errors.ts';
import { EXPORTS } from '../exports.ts';
import type { Io } from '../io.ts';
import { noSuchExport, pageOf, searchResults, sections } from '../manual.ts';
import { PasteFilter } from '../paste.ts';

/** What `help(topic)` prints. A topic is a name, or the function or class itself. */
function helpOn(topic: unknown): string {
  if (topic === undefined)
    return `help(name) shows an export, and help.search(words) finds some.\nhelp(namespace) lists one of ${sections().join(', ')}.\n`;
  const strided = Object.entries(EXPORTS.strided).map(([name, value]) => [`strided.${name}`, value]);
  const named = (value: unknown): string | undefined =>
    [...Object.entries(EXPORTS), ...strided].find((entry) => entry[1] === value)?.[0] as string;
  const name = typeof topic === 'string' ? topic : (named(topic) ?? named(topic?.constructor) ?? typeof topic);
  const page = pageOf(name);
  if (page === undefined) throw noSuchExport(name);
  return page.text;
}

/**
 * Passes lines to the REPL one at a time, each when the last has finished, so that pasted lines wait for an `await`.
 * Returns a function that queues a line and resolves when it has run.
 */
function queueLines(server: REPLServer): (line: string) => Promise<void> {
  const [evaluate] = server.listeners('line') as ((line: string) => void)[];
  const prompt = server.displayPrompt.bind(server);
  const filter = new PasteFilter();
  const waiting: { line: string; done: () => void }[] = [];
  let running: (() => void) | undefined;

  function advance(): void {
    while (running === undefined) {
      const next = waiting.shift();
      if (next === undefined) return;
      const code = filter.code(next.line);
      running = next.done;
      if (code === undefined) server.displayPrompt();
      else evaluate.call(server, code);
      // The editor mode gathers lines without a prompt between them.
      if (server.editorMode) running = undefined;
    }
  }
  function finish(): void {
    running?.();
    running = undefined;
    queueMicrotask(advance);
  }
  // The REPL cuts a stack trace at the last function without a name, so none may lie between it and here.
  function submit(line: string): Promise<void> {
    const ran = new Promise<void>((done) => waiting.push({ line, done }));
    advance();
    return ran;
  }

  server.displayPrompt = (preserveCursor) => {
    if (server.terminal) prompt(preserveCursor);
    finish();
  };
  server.removeAllListeners('line').on('line', submit).on('exit', finish);
  return submit;
}

export async function repl(io: Io): Promise<void> {
  const terminal = io.stdin.isTTY === true && io.stdout.isTTY === true;
  if (terminal) io.stderr.write('Every export of Variates is loaded. Try help(Gamma) or help(); Ctrl-D leaves.\n');
  // In a context of its own, an array typed at the prompt would not be an instance of the library's Array.
  const server = start({
    prompt: terminal ? '> ' : '',
    input: terminal ? io.stdin : new PassThrough(),
    output: io.stdout,
    terminal,
    useGlobal: true,
    ignoreUndefined: true,
  });

  const printing =
    (text: (topic: never) => string) =>
    (topic: never): void => {
      try {
        io.stdout.write(text(topic));
      } catch (error) {
        io.stdout.write(`${causeOf(error)}\n`);
      }
    };
  const help = Object.assign(printing(helpOn), { search: printing(searchResults) });
  for (const [name, value] of Object.entries({ ...EXPORTS, help })) {
    Object.defineProperty(server.context, name, { value, configurable: true, writable: true });
  }

  const submit = queueLines(server);
  const exited = new Promise((resolve) => server.on('exit', resolve));
  if (!terminal) {
    const lines = createInterface({ input: io.stdin, crlfDelay: Infinity });
    let open = true;
    server.on('exit', () => {
      open = false;
      lines.close();
    });
    for await (const line of lines) if (open) await submit(line);
    if (open) server.close();
  }
  await exited;
}
