/** The folders with a `tsconfig.json` of their own. The tests' project takes every other file. */
export const projects = [
  { folders: ['src', 'types'], tsconfig: 'tsconfig.json' },
  ...[
    'test-d',
    'examples',
    'test/describe/types',
    'test/generated/types',
    'test/libraries/types',
  ].map((folder) => ({ folders: [folder], tsconfig: `${folder}/tsconfig.json` })),
];
