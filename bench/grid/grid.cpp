// The quick way to list the contacts of a dragon curve: build all its edges in
// float64, sort them into a uniform grid, and test each against those nearby.
// It misses exact touches. It is here only to be measured against.
//
//   grid list ANGLE LEVEL     prints i,j,x,y for each pair of edges that meets
//   grid count ANGLE LEVEL    prints their number
#include <algorithm>
#include <charconv>
#include <cmath>
#include <complex>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <numeric>
#include <string_view>
#include <vector>

namespace {

using Index = uint32_t;

struct Point {
  double x, y;
};

Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
double cross(Point a, Point b) { return a.x * b.y - a.y * b.x; }

// The curve with edges of length 1. The number of ones in the Gray code of an
// edge gives its direction.
std::vector<Point> vertices(long double baseAngle, int level) {
  std::vector<std::complex<long double>> directions;
  for (int ones = 0; ones <= level; ones++) {
    directions.push_back(std::polar(1.0L, (2 * ones - level) * baseAngle));
  }
  std::vector<Point> points((size_t{1} << level) + 1);
  std::complex<long double> sum;
  for (Index edge = 0; edge + 1 < points.size(); edge++) {
    sum += directions[__builtin_popcount(edge ^ edge >> 1)];
    points[edge + 1] = {double(sum.real()), double(sum.imag())};
  }
  return points;
}

// Unit squares, row after row, each with the edges whose midpoints it holds.
// Edges that meet lie in the same square or in adjacent ones.
class Grid {
 public:
  explicit Grid(const std::vector<Point>& points) : squareOf(points.size() - 1), edges(points.size() - 1) {
    Point low{}, high{};
    for (Point p : points) {
      low = {std::min(low.x, p.x), std::min(low.y, p.y)};
      high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }
    width = Index(high.x - low.x) + 3;  // with an empty border
    firstOf.resize(size_t{width} * (Index(high.y - low.y) + 3) + 1);
    for (Index edge = 0; edge < edges.size(); edge++) {
      Index column = Index((points[edge].x + points[edge + 1].x) / 2 - low.x) + 1;
      Index row = Index((points[edge].y + points[edge + 1].y) / 2 - low.y) + 1;
      squareOf[edge] = row * width + column;
      firstOf[squareOf[edge]]++;
    }
    std::partial_sum(firstOf.begin(), firstOf.end(), firstOf.begin());
    for (Index edge = edges.size(); edge-- > 0;) {
      edges[--firstOf[squareOf[edge]]] = edge;
    }
  }

  template <class Visit>
  void forEachNear(Index edge, Visit visit) const {
    Index own = squareOf[edge];
    for (Index square : {own - width, own, own + width}) {
      for (Index at = firstOf[square - 1]; at < firstOf[square + 2]; at++) {
        visit(edges[at]);
      }
    }
  }

 private:
  Index width;
  std::vector<Index> squareOf, firstOf, edges;
};

bool straddles(const Point* line, const Point* edge) {
  Point direction = line[1] - line[0];
  return cross(direction, edge[0] - line[0]) * cross(direction, edge[1] - line[0]) <= 0;
}

bool meet(const Point* a, const Point* b) {
  return straddles(a, b) && straddles(b, a) &&  // the rest tells collinear edges apart
         std::min(a[0].x, a[1].x) <= std::max(b[0].x, b[1].x) &&
         std::min(b[0].x, b[1].x) <= std::max(a[0].x, a[1].x);
}

void printRow(const std::vector<Point>& points, Index i, Index j, double edgeLength) {
  Point first = points[i + 1] - points[i], second = points[j + 1] - points[j];
  double along = cross(points[j] - points[i], second) / cross(first, second);
  char row[800];  // two of the largest doubles fit
  char *at = row, *end = row + sizeof row;
  for (Index index : {i, j}) {
    at = std::to_chars(at, end, index).ptr;
    *at++ = ',';
  }
  for (double part : {points[i].x + along * first.x, points[i].y + along * first.y}) {
    at = std::to_chars(at, end, part * edgeLength, std::chars_format::fixed, 12).ptr;
    *at++ = ',';
  }
  at[-1] = '\n';
  fwrite_unlocked(row, 1, at - row, stdout);
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 4) {
    fputs("usage: grid list|count ANGLE LEVEL\n", stderr);
    return 2;
  }
  bool onlyCount = std::string_view(argv[1]) == "count";
  long double baseAngle = (180 - strtold(argv[2], nullptr)) * M_PIl / 360;
  int level = atoi(argv[3]);
  double edgeLength = std::pow(2 * std::cos(baseAngle), -level);
  std::vector<Point> points = vertices(baseAngle, level);
  Grid grid(points);
  std::vector<Index> partners;
  size_t count = 0;
  for (Index i = 0; i + 1 < points.size(); i++) {
    partners.clear();
    grid.forEachNear(i, [&](Index j) {
      if (j > i + 1 && meet(&points[i], &points[j])) partners.push_back(j);
    });
    count += partners.size();
    if (onlyCount) continue;
    std::sort(partners.begin(), partners.end());
    for (Index j : partners) printRow(points, i, j, edgeLength);
  }
  if (onlyCount) printf("%zu\n", count);
}
