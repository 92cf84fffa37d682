// Sends the record shortly after each change, and shows the answer to the latest one.
const record = document.getElementById("record");
const result = document.getElementById("result");
const numbers = document.getElementById("line-numbers");
let timer;
let latest = 0;

async function update() {
  const turn = ++latest;
  sessionStorage.setItem("record", record.value.slice(0, 500_000)); // survives a change of language
  if (!record.value.trim()) return result.replaceChildren();
  try {
    const response = await fetch(record.dataset.url, { method: "POST", body: record.value });
    const text = await response.text();
    if (turn !== latest) return;
    if (response.ok) result.innerHTML = text; // escaped by the server's templates
    else result.textContent = text;
  } catch {
    if (turn === latest) result.textContent = result.dataset.failed;
  }
}

function numberLines() {
  if (!numbers) return; // a library's own preview.html may lack them
  numbers.textContent = record.value.split("\n").map((line, index) => index + 1).join("\n") + "\n\n";
  numbers.scrollTop = record.scrollTop;
}

record.addEventListener("scroll", numberLines);
record.addEventListener("input", () => {
  numberLines();
  clearTimeout(timer);
  timer = setTimeout(update, 150);
});
record.value = sessionStorage.getItem("record") ?? record.value;
numberLines();
update();
