// Each setter checks its caller, and a mistake shows only when the line runs.
type Caller = 'public' | 'api';

export class Article {
  protected title = '';
  protected ranking = 0;

  setTitle(title: string, caller: Caller): this {
    if (caller === 'api') throw new Error('api may not set title');
    this.title = title;
    return this;
  }

  setRanking(ranking: number, caller: Caller): this {
    if (caller === 'public') throw new Error('public may not set ranking');
    this.ranking = ranking;
    return this;
  }

  describe(): string {
    return `${this.title} (${this.ranking})`;
  }
}

export function submitForm(article: Article, title: string): void {
  article.setTitle(title, 'public');
}

export function importRanking(article: Article, ranking: number): void {
  article.setRanking(ranking, 'api');
}
