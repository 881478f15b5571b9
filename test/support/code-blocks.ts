export interface CodeBlock {
  /** From ` ```ts name.ts `, so that other blocks of the page can import it. */
  name?: string | undefined;
  code: string;
}

export function codeBlocks(markdown: string): CodeBlock[] {
  return [...markdown.matchAll(/^```(?:ts|typescript)(?: (\S+))?\n(.*?)^```/gms)].map(
    ([, name, code = '']) => ({
      name,
      code,
    }),
  );
}
