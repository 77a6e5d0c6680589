## A change of programme, written out by hand for ode45: one group and one class,
## with exponential waning and yearly campaigns.  The model M runs under its
## current programme for BURN_IN years, and then under PLAN, a struct of
## campaigns, uptake and rollout, from START.  The queue is N_PLACES people, each
## dosed at one moment.  Returns the infections and doses a year over YEARS.

function amounts = change_by_ode45 (m, plan, start, years, burn_in, n_places)
  ## A kind of person has a willingness and a position in the queue.
  edges = unique ([0, m.current.uptake, plan.uptake, 1]);
  [willingness, position] = meshgrid (edges(1:end-1), (0.5:n_places) / n_places);
  births = repmat (diff (edges), n_places, 1)(:)' / n_places;
  [willingness, position] = deal (willingness(:)', position(:)');
  n = numel (births);
  doses_of = @(p, is_in_force) list_doses (p, is_in_force, willingness, position,
                                           -burn_in:ceil (start + years));
  doses = [doses_of(m.current, @(date) date < start)
           doses_of(plan, @(date) date >= start)];
  doses = doses(doses(:, 1) < start + years, :);

  ## A column is a kind's size, its infectious, and the moments of its recovered.
  ## The second half of the columns are those born since their last dose.
  n_moments = 12;
  y = [1; 0.01; 0.4 ./ (1:n_moments)'] * [births, zeros(1, n)];
  dosed_at = -Inf (1, 2 * n);
  times = unique ([-burn_in; doses(:, 1); start; start + years]);
  amounts = [0, 0];
  accuracy = odeset ("RelTol", 1e-7, "AbsTol", 1e-10, "Refine", 1);
  for k = 1:numel (times) - 1
    due = doses(doses(:, 1) == times(k), 2);
    y(:, due) += y(:, n + due);
    y(:, n + due) = 0;
    dosed_at(due) = times(k);
    accuracy.MaxStep = accuracy.InitialStep = min (diff (times(k:k+1)), 0.1);
    [~, path] = ode45 (@(t, x) slope (m, x, t, dosed_at, [zeros(1, n), births]),
                       times(k:k+1), [y(:); 0], accuracy);
    y(:) = path(end, 1:end-1);
    amounts += (times(k) >= start) * [path(end, end), sum(births(due))] / years;
  endfor
endfunction

## A row for each dose: its time, and the kind who gets it.
function doses = list_doses (programme, is_in_force, willingness, position, years)
  dates = (years + programme.campaigns(:))(:);
  kinds = find (willingness < programme.uptake);
  [date, kind] = meshgrid (dates(is_in_force (dates)), kinds);
  doses = [date(:) + programme.rollout * position(kind(:))(:), kind(:)];
endfunction

function change = slope (m, x, t, dosed_at, births)
  y = reshape (x(1:end-1), [], numel (births));
  [share, i, moments] = deal (y(1, :), y(2, :), y(3:end, :));
  season = 1 + m.seasonality * cos (2 * pi * (t - m.peak_date));
  force = (m.R0 * (m.gamma + m.mu) * season * sum (i) + m.imports) ...
          * (1 - m.response * m.efficacy * exp (-m.omega * (t - dosed_at)));
  incidence = force .* (share - i - moments(1, :));
  fading = m.mu + m.infection.omega * (1:rows (moments))';
  change = [m.mu * (births - share)
            incidence - (m.gamma + m.mu) * i
            m.gamma * i - fading .* moments ...
            - force .* (moments - moments([2:end, end], :))];
  change = [change(:); sum(incidence)];
endfunction
