import { serve } from '@hono/node-server';
import { createApp } from './app.js';
import { openDatabase, sample } from './database.js';

const { fetch } = createApp(await openDatabase());

serve({ fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  const url = `http://127.0.0.1:${port}/invoices/${sample.id}`;
  const get = (token: string, path = ''): string =>
    `curl ${url}${path} -H 'Authorization: Bearer ${token}'`;
  const patch = (token: string, body: string): string =>
    `curl -X PATCH ${url} -H 'Authorization: Bearer ${token}' -H 'Content-Type: application/json' -d '${body}'`;

  console.log(`Listening on ${url}. Try these in order:

# Read the invoice with a clerk's abilities, and what a clerk may send for it
${get('clerk-token')}
${get('clerk-token', '/schema')}

# Change a line and add one. The discount stays
${patch('clerk-token', '{"lines":[{"id":"a","qty":3},{"sku":"MUG"}]}')}

# Refused: a draft can only be sent
${patch('clerk-token', '{"status":"paid"}')}

# Send it
${patch('clerk-token', '{"status":"sent"}')}

# Refused: it is no longer a draft
${patch('clerk-token', '{"customer":"Other"}')}

# Who changed what
${get('admin-token', '/audit')}`);
});
