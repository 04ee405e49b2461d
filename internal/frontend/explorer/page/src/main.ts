// Ties the parts of the page to one state.
import type { Point } from "./answers";
import { Atlas } from "./atlas";
import { Camera } from "./camera";
import { connectCaption } from "./caption";
import { connectDownloads } from "./downloads";
import { connectFields } from "./fields";
import { Findings } from "./findings";
import { connectFolding } from "./folding";
import { Guide, start } from "./guide";
import { isProblem } from "./problem";
import { Reason } from "./reason";
import { Stage } from "./stage";
import { Store } from "./store";

const store = new Store(start);
const stage = new Stage(store);
const camera = new Camera(store, stage);
const atlas = new Atlas(store);
new Guide(store, camera);
new Findings(store, camera, atlas);
new Reason(store);
connectCaption(stage);
connectFields(store, stage, camera);
connectFolding(store, stage);
connectDownloads(store, stage);

// The pointer need not wait for a slow verdict.
stage.listen((answer, settled) => {
  if (settled && !isProblem(answer)) atlas.point(answer.degrees);
});

// A tap chooses a numbered vertex, or else flies to a marked contact.
stage.tapped = ({ vertices = [], marks }, distance) => {
  const nearest = <T>(things: T[], placeOf: (thing: T) => Point) =>
    things
      .filter((thing) => distance(placeOf(thing)) < 14)
      .sort((a, b) => distance(placeOf(a)) - distance(placeOf(b)))[0];
  const vertex = nearest(vertices, ({ place }) => place);
  const mark = nearest(marks, ({ place }) => [(place[0] + place[2]) / 2, (place[1] + place[3]) / 2]);
  if (vertex) store.act({ vertex: vertex.number });
  else if (mark) camera.visit(store.state.level, mark.edges);
};

store.load();
