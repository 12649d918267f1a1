// Debian's Qt is not built for ThreadSanitizer, which therefore cannot see that a queued call or a
// pooled task starts after it was handed over. The linker routes our calls to Qt through here,
// which tells it so. Nothing else is ordered, so a race in our own code is still reported.
#ifdef __SANITIZE_THREAD__

#include <QCoreApplication>
#include <QFutureInterface>
#include <QThreadPool>

#include <sanitizer/tsan_interface.h>

// clang-format off
#define INVOKE "_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv"
#define START "_ZN11QThreadPool5startEP9QRunnablei"
#define FINISH "_ZN20QFutureInterfaceBase14reportFinishedEv"
// clang-format on

namespace rackside::test {

bool realInvoke(QObject *, void *, int, void *) asm("__real_" INVOKE);
bool wrapInvoke(QObject *, void *, int, void *) asm("__wrap_" INVOKE);
void realStart(QThreadPool *, QRunnable *, int) asm("__real_" START);
void wrapStart(QThreadPool *, QRunnable *, int) asm("__wrap_" START);
void realFinish(QFutureInterfaceBase *) asm("__real_" FINISH);
void wrapFinish(QFutureInterfaceBase *) asm("__wrap_" FINISH);

namespace {

char finishedFutures;

// Ordering comes before the first read of the task itself.
class HandedOver : public QRunnable
{
public:
    explicit HandedOver(QRunnable *task) : m_task(task) { __tsan_release(this); }

    void run() override
    {
        __tsan_acquire(this);
        m_task->run();
        delete m_task;
    }

private:
    QRunnable *m_task;
};

bool beforeEvent(void **arguments)
{
    const QEvent::Type type = static_cast<QEvent *>(arguments[1])->type();
    if (type == QEvent::MetaCall)
        __tsan_acquire(arguments[0]);
    if (type == QEvent::FutureCallOut)
        __tsan_acquire(&finishedFutures);
    return false;
}

[[maybe_unused]] const bool watchingEvents =
    QInternal::registerCallback(QInternal::EventNotifyCallback, beforeEvent);

} // namespace

bool wrapInvoke(QObject *receiver, void *slot, int type, void *result)
{
    __tsan_release(receiver);
    return realInvoke(receiver, slot, type, result);
}

void wrapStart(QThreadPool *pool, QRunnable *task, int priority)
{
    realStart(pool, new HandedOver(task), priority);
}

void wrapFinish(QFutureInterfaceBase *future)
{
    __tsan_release(&finishedFutures);
    realFinish(future);
}

} // namespace rackside::test

#endif
