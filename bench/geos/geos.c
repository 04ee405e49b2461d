/* The usual way to ask about a dragon curve: build all its edges in float64 and
 * hand them to GEOS. It is here only to be measured against.
 *
 *   geos list ANGLE LEVEL         prints i,j for each pair of edges that meets
 *   geos clearance ANGLE LEVEL    prints the clearance, in edge lengths
 *   geos                          prints the version of GEOS
 */
#include <geos_c.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* vertices returns x0, y0, x1, y1, ... by Definition 1, filling in midpoints in place. */
static double *vertices(double degrees, size_t edges) {
  double *p = calloc(2 * (edges + 1), sizeof *p);
  if (!p) return NULL;
  double height = tan((180 - degrees) * M_PI / 360) / 2;
  p[2 * edges] = 1;
  for (size_t step = edges; step > 1; step /= 2) {
    for (size_t k = 0; k < edges / step; k++) {
      double *a = p + 2 * k * step, *apex = a + step, *b = apex + step;
      double dx = b[0] - a[0], dy = b[1] - a[1], right = k % 2 ? -height : height;
      apex[0] = a[0] + dx / 2 + right * dy;
      apex[1] = a[1] + dy / 2 - right * dx;
    }
  }
  return p;
}

static GEOSGeometry *polyline(const double *p, size_t points) {
  return GEOSGeom_createLineString(GEOSCoordSeq_copyFromBuffer(p, points, 0, 0));
}

struct query {
  GEOSGeometry **edges;
  size_t i;
};

static void candidate(void *item, void *data) {
  struct query *q = data;
  size_t j = (GEOSGeometry **)item - q->edges;
  if (j > q->i + 1 && GEOSIntersects(q->edges[q->i], q->edges[j]) == 1) printf("%zu,%zu\n", q->i, j);
}

static int list(const double *p, size_t count) {
  struct query q = {malloc(count * sizeof *q.edges), 0};
  if (!q.edges) return 1;
  GEOSSTRtree *tree = GEOSSTRtree_create(10);
  for (size_t k = 0; k < count; k++) {
    q.edges[k] = polyline(p + 2 * k, 2);
    GEOSSTRtree_insert(tree, q.edges[k], q.edges + k);
  }
  for (; q.i < count; q.i++) GEOSSTRtree_query(tree, q.edges[q.i], candidate, &q);
  return 0;
}

static int clearance(const double *p, size_t count) {
  double distance;
  if (GEOSMinimumClearance(polyline(p, count + 1), &distance)) return 1;
  printf("%.9f\n", distance / hypot(p[2], p[3]));
  return 0;
}

int main(int argc, char **argv) {
  if (argc != 4) {
    printf("GEOS %s\n", GEOSversion());
    return argc != 1;
  }
  initGEOS(NULL, NULL);
  size_t edges = (size_t)1 << atoi(argv[3]);
  double *p = vertices(atof(argv[2]), edges);
  if (!p) return 1;
  return strcmp(argv[1], "clearance") == 0 ? clearance(p, edges) : list(p, edges);
}
