// Asks the real compiler about some writes and about a widened table, then runs the builder.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runCompiler, writeProject } from './compile.js';

const modelFile = 'examples/demo/orders.ts';
const classFile = 'examples/demo/articles.ts';
const setup = [
  `import { article, Articles, Classified } from './articles.js';`,
  `import { order, Orders } from './orders.js';`,
  `const customer = Orders.for('customer').view(order);`,
  `const admin = Orders.for('admin').view(order);`,
  `const warehouse = Orders.for('warehouse').in('paid').edit(order);`,
];
const writes = [
  `customer.shipping.city = 'Turin';`,
  `customer.shipping.verified = true;`,
  `customer.lines[0].quantity = 2;`,
  `if (customer.status === 'open') customer.lines[0].quantity = 2;`,
  `if (customer.status === 'open') customer.lines[0].price = 0;`,
  `admin.placedAt.setFullYear(2000);`,
  `warehouse.setStatus('shipped');`,
  `warehouse.setStatus('open');`,
  `Orders.for('customer').in('open').edit(order).setDelivery('express');`,
  `Orders.for('customer').in('open').edit(order).setDelivery('free');`,
  `Orders.for('customer').in('paid').edit(order).set('lines.0.quantity', 2);`,
  `warehouse.merge({ status: 'shipped', note: 'Left at the door' });`,
];

const calls = [
  `Articles.for('editor').view(article).isPublished();`,
  `Articles.for('editor').view(article).publish();`,
  `Classified.for('editor').view(article).publish();`,
  `Classified.for('author').view(article).publish();`,
];

const pinFile = 'examples/todo/permissions.ts';
const [allowed, widened] = [`allow: ['todos.*.text'`, `allow: ['todos.*.ownerId', 'todos.*.text'`];

const folder = writeProject(
  {
    'orders.ts': readFileSync(join(root, modelFile), 'utf8'),
    'articles.ts': readFileSync(join(root, classFile), 'utf8'),
    'pin.ts': readFileSync(join(root, pinFile), 'utf8').replace(allowed, widened),
    'writes.ts': [...setup, ...writes, ...calls].join('\n'),
    'run.ts': `import { editAsCustomer } from './orders.js'; editAsCustomer();`,
  },
  { noEmit: false, types: ['node'] },
);
try {
  const { errors: all } = runCompiler('6.0', folder);
  const pinError = all.find(({ file }) => file === 'pin.ts');
  if (!pinError) throw new Error('The pin did not notice that its table was widened.');
  const errors = all.filter((error) => error !== pinError);
  const stray = errors.find(({ file, line }) => file !== 'writes.ts' || line <= setup.length);
  if (stray) throw new Error(`${stray.file}:${stray.line} ${stray.message}`);

  console.log(`The model and its table are in ${modelFile}.\n\n${setup.slice(2).join('\n')}`);
  console.log('\n1. What the compiler says\n');
  /** @type {(statements: string[], linesBefore: number) => void} */
  const printVerdicts = (statements, linesBefore) => {
    for (const [index, text] of statements.entries()) {
      const error = errors.find(({ line }) => line === linesBefore + index + 1);
      console.log(error ? `refused   ${text}\n          ${error.message}` : `compiles  ${text}`);
    }
  };
  printVerdicts(writes, setup.length);
  console.log('\n2. What it says about a new method\n');
  console.log(
    `The class in ${classFile} has gained publish(). Only Classified lists it in mutators.`,
  );
  printVerdicts(calls, setup.length + writes.length);
  console.log(`\n3. What a pin of Grants says when someone widens its table\n`);
  console.log(`In ${pinFile}, 'ui' is also allowed 'todos.*.ownerId':`);
  console.log(`${pinError.message.split(' in type ')[0]} in type ...`);
  console.log('\n4. What the builder does at run time\n');
  execFileSync(process.execPath, ['run.js'], { cwd: folder, stdio: 'inherit' });
} finally {
  rmSync(folder, { recursive: true });
}
