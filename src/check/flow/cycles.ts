/** The edges that close a cycle in a depth-first search: at least one of every cycle. */
export function closingEdges<Node, Edge extends { to: Node }>(graph: ReadonlyMap<Node, Edge[]>): Edge[] {
  const status = new Map<Node, 'open' | 'done'>();
  const closing: Edge[] = [];
  const visit = (node: Node): void => {
    status.set(node, 'open');
    for (const edge of graph.get(node) ?? []) {
      if (status.get(edge.to) === 'open') closing.push(edge);
      else if (!status.has(edge.to)) visit(edge.to);
    }
    status.set(node, 'done');
  };
  for (const node of graph.keys()) if (!status.has(node)) visit(node);
  return closing;
}
