// Draws the plots that Plots.java describes. Names are only ever set as text.
(() => {
  "use strict";
  const page = JSON.parse(document.getElementById("plots").textContent);
  const INK = "#1f2933";
  const GRID = "#e1e5ea";
  const ALARM = "#c81e1e";
  const FONT = "12px system-ui, sans-serif";
  const COLOURS = [...page.colours, INK, "#8c6d31"];
  const AXIS_WIDTH = 84;
  const PLOT_HEIGHT = 170;
  const LANE_HEIGHT = 24;
  const CLOSE_UP_SECONDS = 4;

  // A slot that joins several cycles is drawn as two points: its least and its greatest value.
  const perSlot = page.exact ? 1 : 2;
  const times = Array.from({ length: page.slots * perSlot }, (_, i) => page.start + (i * page.step) / perSlot);
  const whole = { min: page.start, max: Math.max(page.end, page.start + page.step) };
  const timeLine = document.getElementById("time-line");
  const charts = [];
  let shown = whole;

  function decode(base64) {
    const text = atob(base64);
    const bytes = new DataView(new ArrayBuffer(text.length));
    for (let i = 0; i < text.length; i++) bytes.setUint8(i, text.charCodeAt(i));
    return Array.from({ length: text.length / 4 }, (_, i) => {
      const value = bytes.getFloat32(4 * i, true);
      return Number.isNaN(value) ? null : value;
    });
  }

  function points(lowText, highText) {
    const lows = decode(lowText);
    if (page.exact) return lows;
    const highs = highText ? decode(highText) : lows;
    const falls = (i) => (lows[i + 1] ?? lows[i]) < (lows[i - 1] ?? lows[i]);
    return lows.flatMap((low, i) => (falls(i) ? [highs[i], low] : [low, highs[i]]));
  }

  const brief = (value) => (value == null ? "–" : String(Number(value.toPrecision(4))));
  const tick = (value) => String(Number(value.toPrecision(10)));
  const axis = (more) => ({
    stroke: INK, font: FONT, labelFont: FONT, grid: { stroke: GRID, width: 1 }, ticks: { show: false },
    ...more,
  });

  // Ticks for an arcsinh axis: 0 and a few powers of ten to either side.
  function decades(min, max) {
    const stride = Math.ceil(Math.log10(Math.max(10, max) * Math.max(1, -min)) / 5);
    const powers = Array.from({ length: 6 }, (_, i) => 10 ** (stride * i + (max > 100 ? 1 : 0)));
    return [...powers.map((power) => -power).reverse(), 0, ...powers].filter((v) => v >= min && v <= max);
  }

  function show(range) {
    shown = range;
    charts.forEach((chart) => chart.setScale("x", range));
  }

  // The last event may lie a rounding error, or a cycle, past the last sample.
  const inSight = (from, to) => to >= shown.min && from <= shown.max + page.step;

  const stripes = (instants, colour, pixels) => (chart) => {
    const { ctx, bbox } = chart;
    ctx.save();
    ctx.fillStyle = colour;
    const width = pixels * devicePixelRatio;
    for (const time of instants.filter((t) => inSight(t, t))) {
      ctx.fillRect(chart.valToPos(time, "x", true) - width / 2, bbox.top, width, bbox.height);
    }
    ctx.restore();
  };

  function zoomToSelection(chart) {
    const { left, width } = chart.select;
    if (width === 0) return;
    const range = { min: chart.posToVal(left, "x"), max: chart.posToVal(left + width, "x") };
    chart.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (range.max - range.min >= page.step / 2) show(range);
  }

  function create(element, data, { series, yAxis, yScale = {}, hooks = {}, ...more }) {
    const clock = { label: "time [s]", value: (_, t) => (t == null ? "–" : t.toFixed(3)) };
    if (timeLine && element !== timeLine) clock.class = "unlisted";
    const chart = new uPlot({
      width: element.clientWidth,
      padding: [6, 20, 0, 0],
      scales: { x: { time: false, range: () => [shown.min, shown.max] }, y: yScale },
      cursor: {
        y: false,
        points: { show: false },
        drag: { setScale: false, dist: 4 },
        bind: { dblclick: () => () => show(whole) },
        sync: { key: "time", filters: { pub: (type) => type === "mousemove" } },
      },
      series: [clock, ...series],
      axes: [
        axis({ size: 26, gap: 8, space: 70, values: (_, ticks) => ticks.map((t) => `${tick(t)} s`) }),
        axis(yAxis),
      ],
      hooks: {
        drawAxes: [stripes(page.alarms, `${ALARM}50`, 4), stripes(page.marks, `${INK}80`, 1)],
        setSelect: [zoomToSelection],
        ...hooks,
      },
      ...more,
    }, [times, ...data], element);
    element.chart = chart;
    charts.push(chart);
    new ResizeObserver(() => {
      const width = element.clientWidth;
      if (width > 0 && width !== chart.width) chart.setSize({ width, height: chart.height });
    }).observe(element);
  }

  function drawPlot(element) {
    const plot = page.plots[element.dataset.plot];
    const data = [];
    const series = [];
    const bands = [];
    plot.curves.forEach((curve, i) => {
      const stroke = COLOURS[i % COLOURS.length];
      data.push(points(curve.lows, curve.highs));
      series.push({ label: curve.name, stroke, width: 1.5, points: { show: false }, value: (_, v) => brief(v) });
      if (curve.floor) {
        data.push(points(curve.ceiling), points(curve.floor));
        const edge = { class: "unlisted", stroke: "transparent", points: { show: false }, curve: series.length };
        series.push({ ...edge }, { ...edge });
        bands.push({ series: [series.length - 1, series.length], fill: `${stroke}30` });
      }
    });
    const hideBandWithCurve = (chart, curve, change) =>
      chart.series.forEach((edge, i) => {
        if (curve != null && edge.curve === curve) chart.setSeries(i, change, false);
      });
    create(element, data, {
      height: PLOT_HEIGHT,
      series,
      bands,
      yAxis: {
        label: plot.axis, labelSize: 20, size: AXIS_WIDTH - 20, values: (_, ticks) => ticks.map(tick),
        ...(plot.compressed && { splits: (_, axisIndex, min, max) => decades(min, max), filter: (_, ticks) => ticks }),
      },
      yScale: plot.compressed ? { distr: 4, range: (_, min, max) => [Math.min(0, min), 1.5 * Math.max(1, max)] } : {},
      hooks: { setSeries: [hideBandWithCurve] },
    });
  }

  function drawSpan(chart, span, top, height, shade) {
    const { ctx } = chart;
    const x = (time) => chart.valToPos(time, "x", true);
    if (span.from === span.to) {
      ctx.fillStyle = span.alarming ? ALARM : COLOURS[0];
      ctx.beginPath();
      // An alarm often has its answer in the same cycle, so the two lie one above the other.
      ctx.arc(x(span.from), top + height * (span.alarming ? 0.28 : 0.75), height / 4, 0, 2 * Math.PI);
      ctx.fill();
      return;
    }
    const left = x(Math.max(span.from, shown.min));
    const width = x(Math.min(span.to, shown.max)) - left;
    ctx.fillStyle = shade;
    ctx.fillRect(left, top, width, height);
    if (width > height) {
      ctx.save();
      ctx.beginPath();
      ctx.rect(left, top, width - 2, height);
      ctx.clip();
      ctx.fillStyle = INK;
      ctx.fillText(span.text, left + 4, top + height / 2);
      ctx.restore();
    }
  }

  function drawLanes(chart) {
    const { ctx, bbox } = chart;
    const height = bbox.height / page.lanes.length;
    ctx.save();
    ctx.font = FONT.replace("12", 12 * devicePixelRatio);
    ctx.textBaseline = "middle";
    page.lanes.forEach((lane, row) => {
      const top = bbox.top + row * height;
      ctx.fillStyle = INK;
      ctx.textAlign = "right";
      ctx.fillText(lane.name, bbox.left - 10, top + height / 2);
      ctx.textAlign = "left";
      lane.spans.forEach((span, i) => {
        if (!inSight(span.from, span.to)) return;
        drawSpan(chart, span, top + 1, height - 2, i % 2 ? "#b5d7ee" : "#dcedf8");
      });
    });
    ctx.restore();
  }

  function drawTimeLine(element) {
    const at = (lane) => (_, value, column, index) => {
      if (index == null) return "–";
      const time = times[index];
      const near = (shown.max - shown.min) / 150;
      const covers = (span) =>
        span.from === span.to ? Math.abs(span.from - time) <= near : span.from <= time && time < span.to;
      return lane.spans.filter(covers).slice(0, 3).map((span) => span.text).join("; ") || "–";
    };
    const zeros = times.map(() => 0);
    create(element, page.lanes.map(() => zeros), {
      height: 30 + LANE_HEIGHT * Math.max(1, page.lanes.length),
      series: page.lanes.map((lane) => ({ label: lane.name, paths: () => null, points: { show: false }, value: at(lane) })),
      yAxis: { size: AXIS_WIDTH, values: () => [], grid: { show: false } },
      legend: { markers: { show: false } },
      hooks: { draw: [drawLanes] },
    });
  }

  function closeUp(time) {
    const half = Math.max(CLOSE_UP_SECONDS, 20 * page.step) / 2;
    show({ min: Math.max(whole.min, time - half), max: Math.min(whole.max, time + half) });
    timeLine.parentElement.scrollIntoView();
  }

  if (timeLine) {
    drawTimeLine(timeLine);
    document.addEventListener("click", ({ target }) => {
      const time = target.closest("[data-time]")?.dataset.time ?? target.closest(".timed tr")?.cells[0].textContent;
      if (Number.isFinite(Number(time)) && getSelection().isCollapsed) closeUp(Number(time));
    });
  }

  // A plot is drawn as it nears the screen, so that a page with many opens at once.
  const drawOnce = (element) => element.chart || element.clientWidth === 0 || drawPlot(element);
  const elements = document.querySelectorAll(".plot");
  const nearing = new IntersectionObserver(
    (entries) => entries.filter((entry) => entry.isIntersecting).forEach((entry) => drawOnce(entry.target)),
    { rootMargin: "600px" });
  elements.forEach((element) => nearing.observe(element));
  addEventListener("beforeprint", () => elements.forEach(drawOnce));
})();
