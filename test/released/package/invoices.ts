// A user's package, with what 660985d added: states, transitions, keyed lists and new records.
import { model } from 'writable-by';

export interface Invoice {
  id: string;
  status: 'draft' | 'sent' | 'void' | 'paid';
  customer: string;
  note: string;
  lines: { id: string; qty: number; discount: number }[];
  payment: { ref: string; cleared: boolean } | null;
}

export const Invoices = model<Invoice>().contexts(
  {
    clerk: {
      allow: ['note'],
      when: {
        draft: { allow: ['customer', 'lines.*.qty'], resize: ['lines'], to: ['sent', 'void'] },
        sent: { to: ['void'] },
      },
    },
    accountant: { when: { sent: { allow: ['payment.ref'], to: ['paid'] } } },
    admin: { allow: ['*'], when: { draft: { to: ['void'] }, sent: { to: ['void'] } } },
    owner: { allow: ['status'] },
  },
  {
    state: 'status',
    immutable: ['id', 'lines.*.id'],
    keys: { lines: 'id' },
    defaults: { 'lines.*': () => ({ id: 'new', qty: 1, discount: 0 }) },
  },
);

const clerk = Invoices.for('clerk');
export const drafting = clerk.in('draft');

export const view = (invoice: Invoice) => clerk.view(invoice);
export const viewDraft = (invoice: Invoice) => drafting.view(invoice);
export const linesOf = (invoice: Invoice) => drafting.view(invoice).lines;

export const edit = (invoice: Invoice) => clerk.edit(invoice);
export const editDraft = (invoice: Invoice) => drafting.edit(invoice);
export const editUnpaid = (invoice: Invoice, state: 'draft' | 'sent') =>
  clerk.in(state).edit(invoice);
export const editSent = (invoice: Invoice) =>
  Invoices.for(['clerk', 'accountant']).in('sent').edit(invoice);
export const editAsAdmin = (invoice: Invoice) => Invoices.for('admin').in('draft').edit(invoice);
export const editAsOwner = (invoice: Invoice) => Invoices.for('owner').edit(invoice);
export const editAsEither = (name: 'clerk' | 'owner', invoice: Invoice) =>
  Invoices.for(name).in('draft').edit(invoice);

export const create = () =>
  clerk.create({ id: '1', status: 'draft', note: '', lines: [], payment: null });

export interface Post {
  live: boolean;
}
export const Posts = model<Post>().contexts(
  { author: { when: { false: { to: [true] } } } },
  { state: 'live' },
);
export const editPost = (post: Post) => Posts.for('author').in(false).edit(post);

export enum Stage {
  New,
  Running,
  Done,
}
export const Jobs = model<{ stage: Stage }>().contexts(
  { worker: { when: { [Stage.New]: { to: [Stage.Running] } } } },
  { state: 'stage' },
);
export const editJob = (job: { stage: Stage }) => Jobs.for('worker').in(Stage.New).edit(job);

export interface Api {
  version: '1' | '2' | '2.1' | '3';
}
export const Apis = model<Api>().contexts(
  { maintainer: { when: { 1: { to: ['2', '2.1'] } } } },
  { state: 'version' },
);
export const editApi = (api: Api) => Apis.for('maintainer').in('1').edit(api);
