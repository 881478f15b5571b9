import { serve } from '@hono/node-server';
import { createApp } from './app.js';
import { openDatabase } from './database.js';

const { fetch } = createApp(await openDatabase());

serve({ fetch, hostname: '127.0.0.1', port: Number(process.env.PORT ?? 3000) }, ({ port }) => {
  const url = `http://127.0.0.1:${port}/users/1`;
  const patch = (token: string, body: string): string =>
    `curl -X PATCH ${url} -H 'Authorization: Bearer ${token}' -H 'Content-Type: application/json' -d '${body}'`;

  console.log(`Listening on ${url}. Try:

# Read the user
curl ${url} -H 'Authorization: Bearer viewer-token'

# Permitted, and the rest of the settings stays
${patch('support-token', '{"name":"Grace","settings":{"theme":"dark"}}')}

# Refused, with both paths
${patch('support-token', '{"role":"moderator","settings":{"plan":"pro"}}')}

# The same patch from an admin
${patch('admin-token', '{"role":"moderator","settings":{"plan":"pro"}}')}`);
});
