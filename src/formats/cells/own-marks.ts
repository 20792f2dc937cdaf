/** The first line of an edge list of ours that might be misread. It turns all guessing off. */
export const EDGE_LIST_MARK = '# Sightline edge list: two labels are an edge, one is a lone vertex.';
/** All that is written for the matrix of the empty graph. */
export const EMPTY_MATRIX_MARK = '# Adjacency matrix of the graph with no vertices.';
