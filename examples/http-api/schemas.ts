// One schema for every role and state: it says what is valid, and the table says who may write it.
import { z } from 'zod';
import { invoices } from './database.js';

// PostgreSQL stores no NUL, and would store half of a surrogate pair as U+FFFD.
const text = z
  .string()
  .refine(
    (value) => !/[\0\p{Surrogate}]/u.test(value),
    'Expected text without NUL or a lone surrogate',
  );

const LineBody = z
  .strictObject({
    id: text.nullable(),
    sku: text,
    qty: z.int().positive(),
    discount: z.number().min(0).max(100),
  })
  .partial();

export const InvoiceBody = z
  .strictObject({
    id: z.uuid(),
    owner: text,
    created: z.iso.datetime(),
    status: z.enum(invoices.status.enumValues),
    customer: text.min(1),
    note: text.nullable(),
    lines: z.array(LineBody),
    payment: z.strictObject({ ref: text, cleared: z.boolean() }).partial().nullable(),
  })
  .partial();

export const NewInvoiceBody = InvoiceBody.required({ customer: true });

export const PaymentBody = z.strictObject({ ref: text });

export const PatchBody = InvoiceBody.extend({
  lines: z.array(LineBody.extend({ _destroy: z.boolean().optional() })).optional(),
});
