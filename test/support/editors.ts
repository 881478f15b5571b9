// The two real editor back ends behind one interface. Positions are offsets into one file.
import { spawn } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Promisable } from 'type-fest';
import ts from 'typescript';
import { compilerPath, writeProject } from '../../scripts/compile.js';

export interface Editor {
  setText(text: string): void;
  completions(offset: number): Promisable<string[]>;
  hover(offset: number): Promisable<string>;
  /** The signature that is shown while the arguments of a call are typed. */
  signature(offset: number): Promisable<string>;
  /** These two give the offsets at which the found names start. */
  definition(offset: number): Promisable<number[]>;
  rename(offset: number): Promisable<number[]>;
  /** The text after the quick fix with this title for the error at the offset, if there is such a fix. */
  quickFix(offset: number, title: string): Promisable<string | undefined>;
  close(): Promisable<void>;
}

/** Tells the service which part is unchanged, as an editor does, so that it parses only the rest. */
function snapshotOf(text: string): ts.IScriptSnapshot {
  return {
    getText: (start, end) => text.slice(start, end),
    getLength: () => text.length,
    getChangeRange(previous) {
      const old = previous.getText(0, previous.getLength());
      let start = 0;
      while (start < old.length && old[start] === text[start]) start++;
      return { span: { start, length: old.length - start }, newLength: text.length - start };
    },
  };
}

function languageService(): Editor {
  const folder = writeProject({ 'main.ts': '' });
  const file = join(folder, 'main.ts');
  const config = ts.readConfigFile(join(folder, 'tsconfig.json'), (path) => ts.sys.readFile(path));
  const { options } = ts.parseJsonConfigFileContent(config.config, ts.sys, folder);
  let text = '';
  let version = 0;
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [file],
    getScriptVersion: (name) => String(name === file ? version : 0),
    getScriptSnapshot: (name) => snapshotOf(name === file ? text : (ts.sys.readFile(name) ?? '')),
  });
  const starts = (found: readonly ts.DocumentSpan[] = []) =>
    found.map(({ textSpan }) => textSpan.start);
  return {
    setText(next) {
      text = next;
      version++;
    },
    completions(offset) {
      const list = service.getCompletionsAtPosition(file, offset, {
        includeCompletionsWithInsertText: true,
      });
      return list?.entries.map(({ name }) => name) ?? [];
    },
    hover(offset) {
      const info = service.getQuickInfoAtPosition(file, offset);
      return [info?.displayParts, info?.documentation]
        .map((parts) => ts.displayPartsToString(parts))
        .join('\n');
    },
    signature(offset) {
      const help = service.getSignatureHelpItems(file, offset, undefined);
      const item = help?.items[help.selectedItemIndex];
      const parameters = item?.parameters.map(({ displayParts }) =>
        ts.displayPartsToString(displayParts),
      );
      return `${ts.displayPartsToString(item?.prefixDisplayParts)}${parameters?.join(', ')})`;
    },
    definition: (offset) => starts(service.getDefinitionAtPosition(file, offset)),
    rename: (offset) => starts(service.findRenameLocations(file, offset, false, false, {})),
    quickFix(offset, title) {
      const errors = service.getSemanticDiagnostics(file).filter(({ start }) => start === offset);
      const codes = errors.map(({ code }) => code);
      const end = offset + (errors[0]?.length ?? 0);
      const fix = service
        .getCodeFixesAtPosition(file, offset, end, codes, ts.getDefaultFormatCodeSettings(), {})
        .find(({ description }) => description === title);
      return fix?.changes[0].textChanges.reduceRight(
        (edited, { span, newText }) =>
          edited.slice(0, span.start) + newText + edited.slice(span.start + span.length),
        text,
      );
    },
    close() {
      rmSync(folder, { recursive: true });
    },
  };
}

/** JSON-RPC over the standard streams of `tsc --lsp`. */
function connect(folder: string) {
  const server = spawn(process.execPath, [compilerPath('7.1'), '--lsp', '--stdio'], {
    cwd: folder,
    stdio: ['pipe', 'pipe', 'ignore'],
  });
  const waiting = new Map<number, (message: any) => void>();
  const send = (message: object) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  let buffer = Buffer.alloc(0);
  server.stdout.on('data', (chunk: Buffer) => {
    buffer = Buffer.concat([buffer, chunk]);
    for (let split; (split = buffer.indexOf('\r\n\r\n')) >= 0;) {
      const end = split + 4 + Number(/\d+/.exec(buffer.toString('ascii', 0, split))?.[0]);
      if (buffer.length < end) return;
      const message = JSON.parse(buffer.toString('utf8', split + 4, end));
      buffer = buffer.subarray(end);
      if (!message.method) waiting.get(message.id)?.(message);
      else if ('id' in message) send({ id: message.id, result: null });
    }
  });
  return {
    exited: new Promise((resolve) => server.once('exit', resolve)),
    notify: (method: string, params?: object) => send({ method, params }),
    async request(method: string, params?: object): Promise<any> {
      const id = waiting.size;
      const reply = new Promise<any>((resolve) => waiting.set(id, resolve));
      send({ id, method, params });
      const { result, error } = await reply;
      if (error) throw new Error(`${method}: ${error.message}`);
      return result;
    },
    end: () => server.stdin.end(),
  };
}

async function languageServer(): Promise<Editor> {
  const folder = writeProject({ 'main.ts': '' });
  const uri = pathToFileURL(join(folder, 'main.ts')).href;
  const server = connect(folder);
  await server.request('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities: {},
  });
  server.notify('initialized', {});
  let text = '';
  let version = 0;
  server.notify('textDocument/didOpen', {
    textDocument: { uri, languageId: 'typescript', version, text },
  });

  const source = () => ts.createSourceMapSource('main.ts', text);
  const ask = (method: string, offset: number, more = {}) =>
    server.request(`textDocument/${method}`, {
      textDocument: { uri },
      position: ts.getLineAndCharacterOfPosition(source(), offset),
      ...more,
    });
  const startOf = ({ range: { start } }: any) =>
    text
      .split('\n', start.line)
      .reduce((offset, line) => offset + line.length + 1, start.character as number);
  return {
    setText(next) {
      text = next;
      server.notify('textDocument/didChange', {
        textDocument: { uri, version: ++version },
        contentChanges: [{ text }],
      });
    },
    completions: async (offset) =>
      (await ask('completion', offset))?.items.map((item: any) => item.label.replace(/\?$/, '')) ??
      [],
    hover: async (offset) => (await ask('hover', offset))?.contents.value ?? '',
    async signature(offset) {
      const help = await ask('signatureHelp', offset);
      return help?.signatures[help.activeSignature ?? 0].label ?? '';
    },
    definition: async (offset) => [(await ask('definition', offset)) ?? []].flat().map(startOf),
    rename: async (offset) =>
      (await ask('rename', offset, { newName: 'renamed' })).changes[uri].map(startOf),
    async quickFix(offset, title) {
      const { items } = await server.request('textDocument/diagnostic', { textDocument: { uri } });
      const error = items.find((item: any) => startOf(item) === offset);
      const context = { diagnostics: [error] };
      const fixes = await ask('codeAction', offset, { range: error.range, context });
      const edits = fixes?.find((fix: any) => fix.title === title)?.edit.changes[uri];
      return edits?.reduceRight(
        (edited: string, { range, newText }: any) =>
          edited.slice(0, startOf({ range })) +
          newText +
          edited.slice(startOf({ range: { start: range.end } })),
        text,
      );
    },
    async close() {
      await server.request('shutdown');
      server.notify('exit');
      server.end();
      await server.exited;
      rmSync(folder, { recursive: true });
    },
  };
}

export const editors: Record<string, () => Promisable<Editor>> = {
  '6.0': languageService,
  '7.1': languageServer,
};
