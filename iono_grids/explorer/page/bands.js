// The answer for a radio path: a sentence, the table of bands by hour, and the chart.

import { $, create } from "./elements.js";
import { drawPathChart } from "./path-chart.js";
import { COLOURS } from "./scale.js";
import { presentHour } from "./variable.js";
import { clock } from "./words.js";

function answer({ best, byBand }, hour, isNow) {
  const [band, when] = [best[hour], isNow ? "now" : `at ${clock(hour)} UT`];
  if (!band) return `No amateur band works ${when}.`;
  return `${band} is best ${when}, and works on ${byBand[band][hour]} % of days.`;
}

function cell(percent, isBest, caution) {
  const made = create("td", { textContent: percent || "", className: isBest ? "best" : "" });
  made.style.backgroundColor = `rgb(${COLOURS[Math.round(percent / 100 * (COLOURS.length - 1))]})`;
  made.style.color = percent < 57 ? "#fff" : "#111";
  if (caution) Object.assign(made, { className: "scatter", title: caution });
  return made;
}

function row(title, cells) {
  const made = create("tr");
  made.append(create("th", { textContent: title, scope: "row" }), ...cells);
  return made;
}

export function showPath({ variable, at }, path) {
  $("#path").hidden = $("#bands").hidden = !path;
  if (!path) return;
  const { UT } = variable.displayed(at);
  const hour = Math.floor(UT) % 24;
  $("#answer").textContent = answer(path, hour, at.time === presentHour());
  $("#assumed").textContent = `The table gives the percentage of days with ${path.station}. ` +
    "The model's error of about 10 dB turns 50 % into 11 % or 81 %. " +
    "A hatched cell is far above the MUF, where only scatter is left.";
  const heading = (_, own) =>
    create("th", { textContent: own, scope: "col", className: own === hour ? "shown" : "" });
  $("#bands table").replaceChildren(
    row("UT", path.best.map(heading)),
    ...Object.entries(path.byBand).toReversed().map(([band, values]) =>
      row(
        band,
        values.map((percent, own) =>
          cell(percent, path.best[own] === band, path.scatter[band][own] && path.scatterMeans)
        ),
      )
    ),
  );
  const frame = $("#bands .scrolling"); // a phone shows only the hours around this one
  frame.scrollLeft = (frame.scrollWidth - frame.clientWidth) * hour / 23;
  $("#path figcaption").textContent = path.outline;
  drawPathChart($("#path-chart"), path, UT);
}
