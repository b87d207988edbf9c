// Pointing at an element lights up the source that it is about, and at source shows its type.
const tip = document.getElementById("tip");

function show(event) {
  for (const lit of document.querySelectorAll(".lit")) lit.classList.remove("lit");
  tip.hidden = true;
  const target = event.target.closest?.("[data-shows], [data-steps]");
  if (!target) return;
  const section = target.closest("section");
  const light = (selector, test) => {
    for (const each of section.querySelectorAll(selector)) if (test(each.dataset)) each.classList.add("lit");
  };

  const steps = (target.dataset.step ?? target.dataset.steps ?? "").split(" ").filter(Boolean);
  light("[data-step]", (data) => steps.includes(data.step));
  light("[data-steps]", (data) => data.steps.split(" ").some((step) => steps.includes(step)));
  if (target.matches("tr")) target.classList.add("lit");

  const spans = [target, ...section.querySelectorAll("li.lit")].flatMap((each) => each.dataset.shows?.split(" ") ?? []);
  const bounds = spans.map((span) => span.split("-").map(Number));
  light("[data-at]", (data) => bounds.some(([start, end]) => start <= data.at && data.at < end));
  light(".node[data-shows]", (data) => spans.includes(data.shows));

  if (target.dataset.type) {
    tip.textContent = ":: " + target.dataset.type;
    tip.hidden = false;
    const box = target.getBoundingClientRect();
    const room = document.documentElement.clientWidth - tip.offsetWidth - 8;
    tip.style.left = `${scrollX + Math.max(8, Math.min(box.left, room))}px`;
    tip.style.top = `${scrollY + box.bottom + 8}px`;
  }
}

document.addEventListener("pointerover", show);
document.addEventListener("focusin", show);
