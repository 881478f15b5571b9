// The rules are one type. The setters only set, and a mistake does not compile.
import type { Model, Writable } from 'writable-by';

export class Article {
  protected title = '';
  protected ranking = 0;

  setTitle(title: string): this {
    this.title = title;
    return this;
  }

  setRanking(ranking: number): this {
    this.ranking = ranking;
    return this;
  }

  describe(): string {
    return `${this.title} (${this.ranking})`;
  }
}

type Articles = Model<
  Article,
  {
    public: { allow: ['*']; deny: ['ranking'] };
    api: { allow: ['*']; deny: ['title'] };
  }
>;

export function submitForm(article: Writable<Articles, 'public'>, title: string): void {
  article.setTitle(title);
}

export function importRanking(article: Writable<Articles, 'api'>, ranking: number): void {
  article.setRanking(ranking);
}
