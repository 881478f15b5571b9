// The model that the cases about builders share.
import { model, thinBuilder } from 'writable-by';

export interface Bill {
  id: string;
  status: 'draft' | 'signed';
  note: string;
  memo?: string;
  total: number;
  address: { city: string; zip: string };
  lines: { id: string; qty: number }[];
  customer: { id: string } | null;
}
export interface Body {
  note?: string;
  status?: Bill['status'];
  total?: number;
  address?: Bill['address'];
}
export const Bills = model<Bill>().contexts(
  {
    clerk: { allow: ['note', 'memo', 'address.city'] },
    admin: { allow: ['*'] },
  },
  { fields: ['id', 'status', 'note', 'memo', 'total', 'address', 'lines', 'customer'] },
);
export const clerk = Bills.for('clerk');
export const thin = thinBuilder<typeof Bills, 'clerk'>();

export const BLANK_BILL: Bill = {
  id: '',
  status: 'draft',
  note: '',
  total: 0,
  address: { city: '', zip: '' },
  lines: [],
  customer: null,
};

export declare function load(): Promise<Bill>;
export declare function save(edit: { changes(): unknown }): Promise<Bill>;
