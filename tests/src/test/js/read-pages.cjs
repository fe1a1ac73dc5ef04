// Opens each page under a folder in Chromium, works it as a person would, and prints what it found.
const fs = require("node:fs");
const path = require("node:path");
const { pathToFileURL } = require("node:url");
const { chromium } = require("playwright-core");

const QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

// The different answers that the page's charts give; one, if they agree.
const distinct = (page, ask) =>
  page.evaluate(`(async () => {
    await new Promise(requestAnimationFrame);
    const charts = [...document.querySelectorAll(".plot, #time-line")].map((element) => element.chart);
    return [...new Set(charts.map(${ask}).map((answer) => JSON.stringify(answer)))].map((text) => JSON.parse(text));
  })()`);
const ranges = (page) => distinct(page, (chart) => [chart.scales.x.min, chart.scales.x.max]);

function contents() {
  const charts = [...document.querySelectorAll(".plot")].map((element) => element.chart);
  const hasColour = ({ ctx }) => {
    const { data } = ctx.getImageData(0, 0, ctx.canvas.width, ctx.canvas.height);
    return data.some((_, i) => i % 4 === 0 && data[i + 3] > 200 && Math.abs(data[i] - data[i + 2]) > 80);
  };
  const peak = (column) => column.reduce((most, value) => Math.max(most, value ?? most), -Infinity);
  return {
    text: document.querySelector("main").innerText,
    pictures: [...document.images].filter((image) => image.naturalWidth > 0).length,
    foreignImages: document.querySelectorAll("img:not(.frames img)").length,
    blankPlots: charts.filter((chart) => !hasColour(chart)).length,
    axes: charts.map((chart) => chart.axes[1].label),
    bands: charts.flatMap((chart) => chart.bands).length,
    peaks: Object.fromEntries(charts[0].series.map((series, i) => [series.label, peak(charts[0].data[i])])),
  };
}

// Returns the processor time that the page's thread took, up to its first frames.
async function open(page, file) {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  await page.goto(pathToFileURL(file).href);
  await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
  const { metrics } = await session.send("Performance.getMetrics");
  return metrics.find((metric) => metric.name === "TaskDuration").value;
}

async function read(page, file) {
  const found = { errors: [], requests: 0 };
  page.on("pageerror", (error) => found.errors.push(error.message));
  page.on("console", (message) => found.errors.push(message.text()));
  page.on("request", (request) => (found.requests += request.url().startsWith("data:") ? 0 : 1));
  found.openSeconds = await open(page, file);
  found.drawnAtFirst = await page.locator(".plot canvas").count();
  await page.evaluate(() => {
    document.querySelectorAll("section details").forEach((folded) => (folded.open = true));
    dispatchEvent(new Event("beforeprint"));
  });
  found.whole = await ranges(page);
  Object.assign(found, await page.evaluate(contents));

  const plot = page.locator(".plot .u-over").first();
  await plot.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const box = await plot.boundingBox();
  const moveTo = (share) => page.mouse.move(box.x + share * box.width, box.y + box.height / 2);
  await moveTo(1 / 4);
  found.cursors = await distinct(page, (chart) => chart.data[0][chart.cursor.idx]);
  await page.mouse.down();
  await moveTo(1 / 2);
  await page.mouse.up();
  found.zoomed = await ranges(page);
  await plot.dblclick();
  found.reset = await ranges(page);
  if (await page.locator(".frames .alarming").count()) {
    await page.locator(".frames .alarming").first().click();
    found.closeUp = await ranges(page);
  }
  return found;
}

async function main(folder) {
  const executablePath = process.env.PATH.split(path.delimiter)
    .map((place) => path.join(place, "chromium"))
    .find((file) => fs.existsSync(file));
  const browser = await chromium.launch({ executablePath, args: QUIET });
  try {
    const pages = {};
    for (const name of fs.readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".html"))) {
      const page = await browser.newPage({ offline: true });
      page.setDefaultTimeout(120_000);
      pages[name] = await read(page, path.join(folder, name));
      await page.close();
    }
    console.log(JSON.stringify(pages));
  } finally {
    await browser.close();
  }
}

main(process.argv[2]).catch((error) => {
  console.error(error);
  process.exitCode = 1;
});
