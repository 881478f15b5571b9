import { model } from 'writable-by';

export class Article {
  title = '';
  status: 'draft' | 'published' = 'draft';

  isPublished(): boolean {
    return this.status === 'published';
  }

  publish(): void {
    this.status = 'published';
  }
}

export const article = new Article();

const table = { author: { allow: ['title'] }, editor: { allow: ['title', 'status'] } } as const;

/** The model from before `publish` was added. */
export const Articles = model<Article>().contexts(table);

export const Classified = model<Article>().contexts(table, { mutators: { publish: ['status'] } });
