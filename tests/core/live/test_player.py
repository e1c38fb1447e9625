"""Playing against a clock that the test moves."""

import pytest

from santos_core.evolution.rules import Rule
from santos_core.live.player import Player
from santos_core.live.session import Session


def run(player, seconds, tick=0.01):
    for step in range(round(seconds / tick) + 1):
        player.work(step * tick)


def test_the_burn_in_runs_unasked_and_stops_at_year_zero(small):
    player = Player(Session(small))
    assert player.rest() == 0
    run(player, 1)
    assert (player.session.year, player.rest()) == (0, None)


@pytest.mark.parametrize("speed", [1, 20, 500])
def test_the_years_keep_to_the_speed(session, speed):
    player = Player(session)
    player.set_speed(speed)
    player.play()
    run(player, 2)
    # The first year comes at once.
    assert session.year in (2 * speed, 2 * speed + 1)


def test_a_long_hold_up_is_not_made_up_for(session):
    player = Player(session)
    player.play()
    player.work(0)
    player.work(1e6)
    year = session.year
    player.work(1e6)
    assert session.year == year <= 1 + session.simulation.slice_years


def test_playing_pauses_in_the_chosen_year_and_can_go_further(session):
    player = Player(session)
    session.set_stop_year(17)
    player.set_speed(None)
    player.play()
    run(player, 0.05)
    assert (session.year, player.playing) == (17, False)
    player.play()
    player.work(0)
    assert session.year > 17


def test_a_replay_plays_on_past_the_latest_year(session):
    session.advance(30)
    player = Player(session)
    player.seek(10)
    player.play()
    run(player, 3)
    assert session.year in (70, 71)
    assert len(session.scene().branches) == 1


def test_steps_pause_and_never_go_before_year_zero(session):
    player = Player(session)
    player.play()
    years = []
    for step in (1, 1, -1, -1, -1, 1):
        player.step(step)
        years.append(session.year)
    assert (years, player.playing) == ([1, 2, 1, 0, 0, 1], False)


def test_an_opened_scenario_plays_to_its_end(session, small):
    player = Player(session)
    player.open(small.changed(years=600))
    run(player, 4)
    assert (session.year, player.playing) == (600, False)


def test_extinction_stops_the_play(session):
    player = Player(session)
    session.set_rule(Rule(encounter_probability=1, knife_edge=True))
    player.play()
    run(player, 2)
    player.play()
    assert (session.simulation.outcome, player.playing, player.rest()) == ("extinct", False, None)
