# Контрольная работа по лекции АГЗ МЧС России «Теоретические основы надёжности технических систем».
# В лекции есть методы, но нет заданий: задачи составлены по её темам, а таблица вариантов получена командой
#   zapiska variants agz --count 30 --seed 2012
format: 1
title: Элементы и системы спасательной техники
topic: Методы оценки надёжности технических систем
work: Контрольная работа
outline: agz
institution:
  lines:
    - МЧС России
    - АКАДЕМИЯ ГРАЖДАНСКОЙ ЗАЩИТЫ
  city: Химки
  short: АГЗ МЧС России
code: КР.{variant}
keywords:
  - надёжность
  - статистическая оценка
  - марковский процесс
  - поток отказов
  - структурная схема
  - оптимальное резервирование

variants:
  table: variants.csv
  # Из этих диапазонов команда «zapiska variants» составляет новую таблицу. «scale» — множитель чисел столбца.
  columns:
    # Испытания: число отказов на каждом из восьми интервалов.
    Отк1: { from: 26, to: 40 }
    Отк2: { from: 16, to: 24 }
    Отк3: { from: 10, to: 16 }
    Отк4: { from: 8, to: 14 }
    Отк5: { from: 8, to: 14 }
    Отк6: { from: 12, to: 20 }
    Отк7: { from: 20, to: 30 }
    Отк8: { from: 14, to: 26 }
    # Вероятности переходов: начальная вероятность состояния 1 и переходы за один шаг.
    Pнач: { from: 0.8, to: 0.95, step: 0.05 }
    P12: { from: 0.05, to: 0.15, step: 0.01 }
    P13: { from: 0.01, to: 0.03, step: 0.01 }
    P21: { from: 0.2, to: 0.5, step: 0.05 }
    P23: { from: 0.08, to: 0.2, step: 0.01 }
    # Интенсивности переходов, 10⁻³ 1/ч.
    L12: { scale: 1e-3, from: 3, to: 6, step: 0.5 }
    L13: { scale: 1e-3, from: 0.2, to: 0.6, step: 0.1 }
    L21: { scale: 1e-3, from: 10, to: 30, step: 2 }
    L23: { scale: 1e-3, from: 2, to: 5, step: 0.5 }
    # Поток отказов: отказы пяти объектов за основное и дополнительное время, закон Вейбулла и интервал, ч.
    Осн1: &counted { from: 1, to: 5 }
    Осн2: *counted
    Осн3: *counted
    Осн4: *counted
    Осн5: *counted
    Доп1: &added { from: 0, to: 2 }
    Доп2: *added
    Доп3: *added
    Доп4: *added
    Доп5: *added
    Форма: { from: 1.5, to: 3, step: 0.1 }
    Масштаб: { from: 700, to: 1200, step: 50 }
    Интервал: { from: 100, to: 250, step: 50 }
    # Интенсивности отказов элементов последовательной, параллельной и мостиковой систем, 10⁻⁵ 1/ч.
    Посл1: &series { scale: 1e-5, from: 2, to: 9, step: 0.5 }
    Посл2: *series
    Посл3: *series
    Посл4: *series
    Пар1: &parallel { scale: 1e-5, from: 25, to: 70 }
    Пар2: *parallel
    Пар3: *parallel
    Мост1: &bridge { scale: 1e-5, from: 15, to: 45 }
    Мост2: *bridge
    Мост3: *bridge
    Мост4: *bridge
    Мост5: *bridge
    # Резервирование: вероятности безотказной работы, затраты на резервный элемент и два ограничения.
    Вер1: { from: 0.6, to: 0.75, step: 0.01 }
    Вер2: { from: 0.8, to: 0.92, step: 0.01 }
    Вер3: { from: 0.7, to: 0.85, step: 0.01 }
    Цена1: { from: 2, to: 4 }
    Цена2: { from: 3, to: 5 }
    Цена3: { from: 4, to: 7 }
    Бюджет: { from: 16, to: 25 }
    Цель: { from: 0.95, to: 0.98, step: 0.01 }

# Для проверки работ: как обозначает величины пособие, что оно вычисляет и какие приближения допускает.
manual:
  symbols:
    test.P: R*
    test.survive: R*_τ
    test.T: T*_1
    chain.R: R
    rates.R: R
    rates.linear.R: R_лин
    flow.observed.m: m*_ср
    flow.R: R_τ
    series.P.S: R
    series.P.<i>: R_<i>
    series.lambda.S: λ_Σ
    series.T.S: T_0
    parallel.P.S: R
    parallel.P.<i>: R_<i>
    bridge.P.S: R
    bridge.P.<i>: R_<i>
    budget.greedy.R: R′
    budget.R: [R*, R]
    budget.spares.<i>: [x*_<i>, x_<i>]
    target.greedy.R: R′
    target.R: [R*, R]
    target.spares.<i>: [x*_<i>, x_<i>]
  steps:
    - test.<i>@400
    - test.T
    - chain.<i>@4
    - rates.R@200
    - rates.linear.R@200
    - flow.observed.<i>
    - series.P.<i>
    - series.lambda.S
    - series.T.S
    - parallel.P.<i>
    - bridge.P.<i>
    - budget.greedy.<i>
    - target.greedy.<i>
  approximations:
    - answer: rates.R
      gives: { answer: rates.linear.R }
      remark: Линейное приближение из лекции близко к точному решению только при малых t.
    - answer: rates.R@200
      within: 1 %
      remark: При решении уравнений вручную результат сильно зависит от округления корней и коэффициентов.
    - answer: budget.spares.<i>
      gives: { answer: budget.greedy.spares.<i> }
      remark: &ascent Наискорейший подъём из лекции даёт в этом варианте не лучший набор резерва.
    - { answer: budget.R, gives: { answer: budget.greedy.R }, remark: *ascent }
    - { answer: budget.cost, gives: { answer: budget.greedy.cost }, remark: *ascent }
    - { answer: target.spares.<i>, gives: { answer: target.greedy.spares.<i> }, remark: *ascent }
    - { answer: target.R, gives: { answer: target.greedy.R }, remark: *ascent }
    - { answer: target.cost, gives: { answer: target.greedy.cost }, remark: *ascent }

# Эти расхождения с лекцией команда «zapiska check» узнаёт в числах студента.
misprints:
  - answer: test.survive
    gives: { complement: { answer: test.survive } }
    cause: Формула лекции для R*(t, t + τ | t) даёт вероятность отказа на интервале; её нужно вычесть из единицы.

# Пункты в конце листа задания: «Работа должна содержать».
assignment:
  - для каждой задачи исходные данные, формулы и подстановку чисел
  - заключение с основными результатами и список источников

# Страница ключа «Расхождения с пособием».
differences:
  - >-
    Вероятность безотказной работы в лекции обозначена R, а в работе — P. Соответственно R(t, t + τ) записано как P
    с индексом τ, n₀(t) — как n(t), средние наработки T₁ и T₀ — как T, матрица переходов P(τ) — как Π, ограничения
    C₀ и R₀ — как C и P с индексами «доп» и «тр».
  - >-
    При переборе состояний в лекции нуль означает работоспособный элемент, а единица — отказавший; в работе
    наоборот. На результат это не влияет.
  - >-
    В формуле прироста для выбора резервного элемента вычитаемое напечатано с индексом i − 1. Сравнивать нужно один
    и тот же элемент до и после добавления резерва.
  - >-
    Во второй задаче оптимального резервирования перед слагаемыми затрат напечатан минус. С ним пришлось бы искать
    наибольшие затраты, поэтому он опущен.

tasks:
  # Невосстанавливаемый элемент. Отказали все объекты, поэтому их число равно сумме отказов.
  test:
    kind: life-test
    title: Статистические оценки показателей безотказности
    step: 100
    failed:
      - { column: Отк1 }
      - { column: Отк2 }
      - { column: Отк3 }
      - { column: Отк4 }
      - { column: Отк5 }
      - { column: Отк6 }
      - { column: Отк7 }
      - { column: Отк8 }

  # «rest» дополняет сумму вероятностей до единицы.
  chain:
    kind: markov
    title: Метод вероятностей переходов
    states:
      1: Насос исправен
      2: Насос повреждён, но работает
      3: Насос отказал
    up: [1, 2]
    initial: { 1: { column: Pнач }, 2: rest }
    steps: [1, 4]
    matrix:
      - [rest, { column: P12 }, { column: P13 }]
      - [{ column: P21 }, rest, { column: P23 }]
      - [0, 0, 1]

  rates:
    kind: markov
    title: Метод интенсивностей переходов
    states:
      1: Работают оба агрегата
      2: Один агрегат в ремонте
      3: Отказали оба агрегата
    up: [1, 2]
    times: [2, 20, 200]
    linear: true
    transitions:
      - { from: 1, to: 2, rate: { column: L12 }, name: Отказ любого из двух агрегатов }
      - {
          from: 1,
          to: 3,
          rate: { column: L13 },
          name: "Отказ обоих по общей причине, например из-за потери питания",
        }
      - { from: 2, to: 1, rate: { column: L21 }, name: Окончание ремонта }
      - { from: 2, to: 3, rate: { column: L23 }, name: Отказ оставшегося агрегата }

  flow:
    kind: renewal
    title: Поток отказов восстанавливаемого элемента
    observed:
      time: 2000
      failures: [{ column: Осн1 }, { column: Осн2 }, { column: Осн3 }, { column: Осн4 }, { column: Осн5 }]
      span: 500
      further: [{ column: Доп1 }, { column: Доп2 }, { column: Доп3 }, { column: Доп4 }, { column: Доп5 }]
    life: { weibull: { shape: { column: Форма }, scale: { column: Масштаб } } }
    times: [500, 2000]
    span: { column: Интервал }

  series:
    kind: block-diagram
    title: Последовательное соединение
    times: [1000]
    elements:
      1: { rate: { column: Посл1 } }
      2: { rate: { column: Посл2 } }
      3: { rate: { column: Посл3 } }
      4: { rate: { column: Посл4 } }
    blocks:
      S: { series: [1, 2, 3, 4] }
    top: S

  parallel:
    kind: block-diagram
    title: Параллельное соединение
    times: [1000]
    elements:
      1: { rate: { column: Пар1 } }
      2: { rate: { column: Пар2 } }
      3: { rate: { column: Пар3 } }
    blocks:
      S: { parallel: [1, 2, 3] }
    top: S

  # Элементы 1 и 2 образуют верхнюю ветвь, 3 и 4 — нижнюю, 5 — перемычку.
  bridge:
    kind: block-diagram
    title: Мостиковое соединение
    times: [1000]
    enumerate: true
    elements:
      1: { rate: { column: Мост1 } }
      2: { rate: { column: Мост2 } }
      3: { rate: { column: Мост3 } }
      4: { rate: { column: Мост4 } }
      5: { rate: { column: Мост5 } }
    blocks:
      S: { bridge: [1, 2, 3, 4, 5] }
    top: S

  # Две задачи оптимального резервирования решаются для одной и той же системы.
  budget:
    kind: redundancy
    title: Резервирование при ограниченных затратах
    budget: { column: Бюджет }
    elements: &system
      1: { p: { column: Вер1 }, cost: { column: Цена1 } }
      2: { p: { column: Вер2 }, cost: { column: Цена2 } }
      3: { p: { column: Вер3 }, cost: { column: Цена3 } }

  target:
    kind: redundancy
    title: Резервирование при заданной безотказности
    target: { column: Цель }
    elements: *system
