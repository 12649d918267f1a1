// A message in place, beside the thing that it is about. Hidden while it has nothing to say.
#pragma once

#include "core/base/flow.h"
#include "ui/common/widgets.h"

namespace rackside::ui {

class Banner : public QWidget
{
    Q_OBJECT

public:
    enum class Dismissal { ByUser, ByOwner };

    explicit Banner(Dismissal dismissal = Dismissal::ByUser);

    void showMessage(Tone tone, const QString &text);
    // Offers the next step beside the present message.
    void offer(const QString &label, std::function<void()> action);
    void clear() { showMessage(Tone::Plain, {}); }
    // On a page whose banners lie over its foot, this one does not.
    void keepInPlace() { m_staysInPlace = true; }
    bool staysInPlace() const { return m_staysInPlace; }
    QString text() const { return m_text->text(); }

    // Shows an error, or clears on success. What was called off changes nothing.
    void showOutcome(const Result<> &outcome);
    // The same when the task ends; `onSuccess` is then called with its value.
    template<typename T, typename OnSuccess>
    void watch(Task<Result<T>> task, const OnSuccess &onSuccess)
    {
        whenDone(std::move(task), this, [this, onSuccess](const Result<T> &result) {
            showOutcome(result.outcome());
            if (result)
                onSuccess(*result);
        });
    }
    template<typename T>
    void watch(Task<Result<T>> task)
    {
        watch(std::move(task), [](const T &) {});
    }
    // The same for work on the thread pool, as FlowScope::inBackground() takes it.
    template<typename Work, typename... OnSuccess>
    void watchWork(Work work, const OnSuccess &...onSuccess)
    {
        watch(taskOf(m_flows.inBackground(std::move(work))), onSuccess...);
    }

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    template<typename T>
    static Task<Result<T>> taskOf(Pending<T> pending)
    {
        co_return co_await pending;
    }

    IconLabel *m_icon = new IconLabel(1.25);
    QLabel *m_text = new QLabel;
    QPushButton *m_offer = makeButton("offer", {});
    std::function<void()> m_action;
    Tone m_tone = Tone::Plain;
    bool m_staysInPlace = false;
    FlowScope m_flows;
};

} // namespace rackside::ui
