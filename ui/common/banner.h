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
    void clear();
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

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    IconLabel *m_icon;
    QLabel *m_text;
    QPushButton *m_offer;
    std::function<void()> m_action;
    Tone m_tone = Tone::Plain;
};

} // namespace rackside::ui
