import { serve } from '@hono/node-server';
import { createApp } from './app.js';
import { openDatabase, sample } from './database.js';

const { fetch } = createApp(await openDatabase());

serve({ fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  const url = `http://127.0.0.1:${port}/invoices/${sample.id}`;
  const get = (token: string, path = ''): string =>
    `curl ${url}${path} -H 'Authorization: Bearer ${token}'`;
  const send = (method: string, token: string, body: string, path = ''): string =>
    `curl -X ${method} ${url}${path} -H 'Authorization: Bearer ${token}' -H 'Content-Type: application/json' -d '${body}'`;

  console.log(`Listening on ${url}. Try these in order:

# Read the invoice with a clerk's abilities, and what a clerk may send for it
${get('clerk-token')}
${get('clerk-token', '/schema')}

# Change a line and add one. The discount stays
${send('PATCH', 'clerk-token', '{"lines":[{"id":"a","qty":3},{"sku":"MUG"}]}')}

# Refused: a draft can only be sent
${send('PATCH', 'clerk-token', '{"status":"paid"}')}

# Refused: a guard finds no such customer in the database
${send('PATCH', 'clerk-token', '{"customer":"Other"}')}

# Send it
${send('PATCH', 'clerk-token', '{"status":"sent"}')}

# Refused: it is no longer a draft
${send('PATCH', 'clerk-token', '{"customer":"Bolt"}')}

# Record its payment, which only an accountant may do
${send('POST', 'clerk-token', '{"ref":"R1"}', '/payment')}
${send('POST', 'accountant-token', '{"ref":"R1"}', '/payment')}

# Who changed what
${get('admin-token', '/audit')}`);
});
