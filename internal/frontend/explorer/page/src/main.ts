// Ties the parts of the page to one state.
import { Atlas } from "./atlas";
import { Camera } from "./camera";
import { connectCaption } from "./caption";
import { connectContacts } from "./contacts";
import { DiscPanel } from "./discs";
import { abridge } from "./dom";
import { connectDownloads } from "./downloads";
import { connectFields } from "./fields";
import { connectFolding } from "./folding";
import { connectPair } from "./pair";
import { isProblem } from "./problem";
import { Stage } from "./stage";
import { Store } from "./store";
import { start, Tour } from "./tour";
import { connectVerdict } from "./verdict";

function explore(): void {
  const store = new Store(start);
  const stage = new Stage(store);
  const camera = new Camera(store, stage);
  const atlas = new Atlas(store);
  new Tour(store, camera);
  new DiscPanel(store);
  connectVerdict(store, camera, atlas);
  connectContacts(store, camera);
  connectPair(store);
  connectCaption(stage);
  connectFields(store, stage, camera);
  connectFolding(store, stage);
  connectDownloads(store, stage);

  // The picture brings the angle as it was read, and comes sooner than a slow verdict.
  stage.listen((answer, settled) => {
    if (!settled) return;
    if (isProblem(answer)) {
      document.title = "dragoncross";
      return;
    }
    atlas.point(answer.degrees);
    const folds = abridge(store.state.folds.trim().toUpperCase());
    document.title = `${abridge(answer.angle)}°${folds && `, folded ${folds}`} · dragoncross`;
  });

  store.load();
}

// Browsers run no worker from a file, so the page then only says how to serve it.
if (location.protocol === "file:") document.body.classList.add("from-file");
else explore();
