// What has to do with HTTP and not with invoices: tokens, bodies and status codes.
import { MIMEType } from 'node:util';
import type { ErrorHandler, HonoRequest } from 'hono';
import { createMiddleware } from 'hono/factory';
import { HTTPException } from 'hono/http-exception';
import { WriteDeniedError } from 'writable-by';
import { ZodError } from 'zod';
import { demoTokens, type Login } from './permissions.js';

export interface LoggedIn {
  Variables: { login: Login };
}

export const requireLogin = createMiddleware<LoggedIn>(async (c, next) => {
  const token = /^Bearer +(\S+)$/i.exec(c.req.header('Authorization') ?? '')?.[1];
  const login = demoTokens.get(token ?? '');
  if (!login) {
    const challenge = token ? 'Bearer error="invalid_token"' : 'Bearer';
    return c.text('Send a known bearer token', 401, { 'WWW-Authenticate': challenge });
  }
  c.set('login', login);
  return next();
});

function isUtf8Json(contentType = ''): boolean {
  try {
    const { type, subtype, params } = new MIMEType(contentType);
    const isJson = type === 'application' && /(^|\+)json$/.test(subtype);
    return isJson && /^utf-?8$/i.test(params.get('charset') ?? 'utf-8');
  } catch {
    return false;
  }
}

/** Hono's own reading takes another media type for `{}`, and another encoding for damaged text. */
export async function readJson(request: HonoRequest): Promise<unknown> {
  if (!isUtf8Json(request.header('Content-Type'))) {
    throw new HTTPException(415, { message: 'Send the body as application/json, in UTF-8' });
  }
  const bytes = await request.arrayBuffer();
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (cause) {
    throw new HTTPException(400, { message: `The body is not JSON in UTF-8: ${String(cause)}` });
  }
}

/** The other codes mean that the body does not fit the invoice, whoever sends it. */
const PERMISSION_CODES = ['forbidden', 'partly-writable', 'lookalike-key', 'unsafe-key'];

/** Only the issues go out: the message of a `WriteDeniedError` names the contexts. */
export const answerError: ErrorHandler = (error, c) => {
  if (error instanceof WriteDeniedError) {
    const isPermission = error.issues.some(({ code }) => PERMISSION_CODES.includes(code));
    return c.json({ issues: error.issues }, isPermission ? 403 : 422);
  }
  if (error instanceof ZodError) return c.json({ issues: error.issues }, 422);
  if (error instanceof HTTPException) return error.getResponse();
  console.error(error);
  return c.text('Internal Server Error', 500);
};
