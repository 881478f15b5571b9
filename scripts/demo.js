// Asks the real compiler about some writes and about a widened table, then runs the builder.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { root, runCompiler, writeProject } from './compile.js';

const modelFile = 'examples/demo/orders.ts';
const setup = [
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

const pinFile = 'examples/todo/permissions.ts';
const [allowed, widened] = [`'todos.*.done']`, `'todos.*.done', 'todos.*.ownerId']`];

const folder = writeProject(
  {
    'orders.ts': readFileSync(join(root, modelFile), 'utf8'),
    'pin.ts': readFileSync(join(root, pinFile), 'utf8').replace(allowed, widened),
    'writes.ts': [...setup, ...writes].join('\n'),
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

  console.log(`The model and its table are in ${modelFile}.\n\n${setup.slice(1).join('\n')}`);
  console.log('\n1. What the compiler says\n');
  for (const [index, write] of writes.entries()) {
    const error = errors.find(({ line }) => line === setup.length + index + 1);
    console.log(error ? `refused   ${write}\n          ${error.message}` : `compiles  ${write}`);
  }
  console.log(`\n2. What a pin of Grants says when someone widens its table\n`);
  console.log(`In ${pinFile}, 'ui' is also allowed 'todos.*.ownerId':`);
  console.log(`${pinError.message.split(' in type ')[0]} in type ...`);
  console.log('\n3. What the builder does at run time\n');
  execFileSync(process.execPath, ['run.js'], { cwd: folder, stdio: 'inherit' });
} finally {
  rmSync(folder, { recursive: true });
}
