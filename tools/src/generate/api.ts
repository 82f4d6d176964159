import { join } from 'node:path';
import ts from 'typescript';
import type { Package } from '../packages.js';
import { repositoryPath } from '../repository.js';

/** Lists what each entry point of a package exports, as its built declarations have it. */
export function apiReport({ folder, name, exports = {} }: Package): string {
  const entries = Object.entries(exports).flatMap(([subpath, target]) =>
    typeof target === 'object' && target.types
      ? [{ title: name + subpath.slice(1), path: repositoryPath(join(folder, target.types)) }]
      : [],
  );
  const program = ts.createProgram(
    entries.map(({ path }) => path),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const [checker, printer] = [
    program.getTypeChecker(),
    ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed }),
  ];
  const print = (node: ts.Node): string =>
    printer
      .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
      .replace(/^(export )?(declare )?/, ts.isVariableDeclaration(node) ? 'const ' : '');
  const block = (symbols: ts.Symbol[]): string => {
    const declarations = symbols.flatMap(
      (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol).declarations ?? [],
    );
    return `\`\`\`ts\n${declarations.map(print).join('\n')}\n\`\`\`\n`;
  };
  const isDeprecated = ({ declarations = [] }: ts.Symbol): boolean =>
    declarations.some((node) => node.getSourceFile().fileName.endsWith('/deprecated.d.ts'));
  const sections = entries.flatMap(({ title, path }) => {
    const symbols = checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)!)!)
      .sort((a, b) => (a.name < b.name ? -1 : 1));
    const [current, deprecated] = [symbols.filter((symbol) => !isDeprecated(symbol)), symbols.filter(isDeprecated)];
    return [
      `## ${title}\n\n${block(current)}`,
      ...(deprecated.length > 0 ? [`### Deprecated\n\n${block(deprecated)}`] : []),
    ];
  });
  return `# The public API of ${name}\n\n\`npm run generate\` writes this file. A line that changes or goes can break a user's program.\n\n${sections.join('\n')}`;
}
