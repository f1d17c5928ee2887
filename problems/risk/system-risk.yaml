# Суммарный техногенный риск, потери при отказе элемента, допустимый риск, нерезервированная система.
format: 1
title: Риск нерезервированной системы
form: brief
variants:
  columns:
    L1: { value: 1.2, scale: 1e-5, from: 0.5, to: 3, step: 0.1 }
    L2: { value: 0.8, scale: 1e-5, from: 0.5, to: 3, step: 0.1 }
    L3: { value: 2.5, scale: 1e-5, from: 0.5, to: 3, step: 0.1 }
    r1: { value: 2000, from: 500, to: 4000, step: 100 }
    r2: { value: 7000, from: 4000, to: 9000, step: 500 }
    r3: { value: 600, from: 200, to: 1000, step: 100 }
    t: { value: 2000, from: 1000, to: 4000, step: 500 }
tasks:
  risk:
    kind: formulas
    statement: >-
      Система отказывает при отказе любого из трёх элементов; потери зависят от того, какой из них отказал. Найти
      вероятность отказа системы за {t} ч и её риск — ожидаемые потери за это время.
    ask: [Q, R]
    given:
      λ:
        {
          name: Интенсивности отказов элементов,
          unit: ч⁻¹,
          values: [{ column: L1 }, { column: L2 }, { column: L3 }],
        }
      r:
        {
          name: Потери при их отказах,
          unit: тыс. руб.,
          values: [{ column: r1 }, { column: r2 }, { column: r3 }],
        }
      t: { name: Наработка, unit: ч, value: { column: t } }
    find:
      Λ: { name: Интенсивность отказов системы, unit: ч⁻¹, formula: sum(λ) }
      Q(t): { name: Вероятность отказа системы, formula: 1 - exp(-Λ * t) }
      R(t): { name: Риск системы, unit: тыс. руб., formula: Q / Λ * sum(λ * r) }
