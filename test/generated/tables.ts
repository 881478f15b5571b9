// Drizzle tables and zod schemas, whose types and values the tests use alike.
import { integer, pgEnum, pgTable, serial, text, timestamp } from 'drizzle-orm/pg-core';
import { z } from 'zod';

const status = pgEnum('status', ['draft', 'published']);

export const posts = pgTable('posts', {
  id: serial().primaryKey(),
  authorId: integer().notNull(),
  title: text().notNull(),
  status: status().notNull().default('draft'),
  createdAt: timestamp().notNull().defaultNow(),
});

export const reviews = pgTable('reviews', {
  id: serial().primaryKey(),
  text: text().notNull(),
  status: status(),
  completedAt: timestamp(),
});

export const users = pgTable('users', {
  id: serial().primaryKey(),
  name: text().notNull(),
  role: text().notNull(),
});

export const Profile = z.looseObject({
  status: z.enum(['new', 'verified']),
  name: z.string(),
  role: z.string(),
});
