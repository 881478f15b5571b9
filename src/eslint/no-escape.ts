import type { Rule } from 'eslint';
import ts from 'typescript';
import { checkDroppedGuards } from './checks/dropped-guards.js';
import { checkHandovers } from './checks/handovers.js';
import { checkHelperCall } from './checks/helper-calls.js';
import { checkInstanceBuild } from './checks/instance-builds.js';
import { checkMergedRecord } from './checks/merged-records.js';
import { checkMethodCall } from './checks/method-calls.js';
import { checkOverride } from './checks/overrides.js';
import { checkRecordWrite } from './checks/record-writes.js';
import { checkUpdateCall, checkUpdatedCopy } from './checks/updated-copies.js';
import { checkWrite } from './checks/writes.js';
import { messages, type Finding } from './messages.js';

/** What typescript-eslint's parser provides. Another parser provides none of it. */
interface ParserServices {
  program?: ts.Program | null;
  esTreeNodeToTSNodeMap: { get(node: Rule.Node): ts.Node | undefined };
  tsNodeToESTreeNodeMap: { get(node: ts.Node): Rule.Node | undefined };
}

const checks = [
  checkHandovers,
  checkOverride,
  checkHelperCall,
  checkWrite,
  checkMethodCall,
  checkDroppedGuards,
  checkMergedRecord,
  checkRecordWrite,
  checkUpdatedCopy,
  checkUpdateCall,
  checkInstanceBuild,
];

function findingsIn(checker: ts.TypeChecker, file: ts.SourceFile): Finding[] {
  const findings: Finding[] = [];
  const visit = (node: ts.Node): void => {
    for (const check of checks) findings.push(...check(checker, node));
    ts.forEachChild(node, visit);
  };
  visit(file);
  // A faulty value that is used in two places is found twice, and should be reported once.
  return findings.filter(
    (finding) =>
      finding ===
      findings.find(
        ({ node, messageId }) => node === finding.node && messageId === finding.messageId,
      ),
  );
}

/**
 * Finds the ESLint node to report on. ESLint's syntax tree lacks some TypeScript nodes, such as
 * parentheses.
 */
function nearestNode(services: ParserServices, node: ts.Node): Rule.Node | undefined {
  const nodes = services.tsNodeToESTreeNodeMap;
  return nodes.get(ts.findAncestor(node, (each) => !!nodes.get(each)) ?? node);
}

function lint(context: Rule.RuleContext, root: Rule.Node): void {
  const services = context.sourceCode.parserServices as ParserServices | undefined;
  const loc = { line: 1, column: 0 };
  if (!services?.program) return context.report({ loc, messageId: 'needsTypes' });

  // Svelte's parser does not map the root node to a TypeScript node, so the file is looked up by
  // name.
  const file =
    services.esTreeNodeToTSNodeMap.get(root) ?? services.program.getSourceFile(context.filename);
  if (!file) return context.report({ loc, messageId: 'needsTypes' });
  // Each TypeScript version numbers its node kinds differently. If the parser used another version
  // than this rule, the checks would silently find nothing.
  if (!ts.isSourceFile(file)) {
    return context.report({ loc, messageId: 'otherCompiler', data: { version: ts.version } });
  }

  for (const { node, ...message } of findingsIn(services.program.getTypeChecker(), file)) {
    context.report({ node: nearestNode(services, node) ?? root, ...message });
  }
}

const docs = {
  description: 'Disallow the writes that get round a view or a builder of writable-by',
  requiresTypeChecking: true,
};

export const noEscape: Rule.RuleModule = {
  meta: {
    type: 'problem',
    docs,
    schema: [],
    messages,
  },
  create: (context) => ({ Program: (root) => lint(context, root as Rule.Node) }),
};
