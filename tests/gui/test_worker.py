import threading

from support.user import running_tasks

from gui.worker import Worker, right_of_way


def test_a_stale_result_never_arrives(qtbot):
    worker, results, gate = Worker(), [], threading.Event()
    worker.finished.connect(results.append)
    worker.start(lambda progress: gate.wait() and "old")
    with qtbot.waitSignal(worker.finished):
        worker.start(lambda progress: "new")
    gate.set()
    qtbot.waitUntil(lambda: not running_tasks())
    qtbot.wait(20)
    assert results == ["new"]


def test_a_result_that_is_already_on_its_way_is_dropped_too(qtbot):
    worker, results = Worker(), []
    worker.finished.connect(results.append)
    worker.start(lambda progress: "old")
    for task in running_tasks():
        task.join()
    with qtbot.waitSignal(worker.finished):
        worker.start(lambda progress: "new")
    assert results == ["new"]


def test_any_exception_is_delivered(qtbot):
    worker = Worker()
    with qtbot.waitSignal(worker.failed) as failure:
        worker.start(lambda progress: 1 / 0)
    assert isinstance(failure.args[0], ZeroDivisionError)


def test_a_job_waits_for_as_long_as_the_window_has_the_right_of_way(qtbot, monkeypatch):
    monkeypatch.setattr("gui.worker._LONGEST_PAUSE", 60)
    worker, worked = Worker(), threading.Event()
    with right_of_way():
        with right_of_way():
            worker.start(lambda progress: worked.set())
        assert not worked.wait(0.1)
    assert worked.wait(30)
    qtbot.waitUntil(lambda: not worker.busy)


def test_a_job_that_is_replaced_before_it_has_begun_does_no_harm(qtbot):
    worker, results = Worker(), []
    worker.finished.connect(results.append)
    with qtbot.waitSignal(worker.finished):
        for at in range(50):
            worker.start(lambda progress, at=at: at, after_painting=True)
    assert results == [49]
